import type { CommandInfo } from '@sealwax/shared/commands/command';

/** The commands that hold every word of the query, those whose title matches best coming first. */
export function searchCommands<Entry extends CommandInfo>(
  commands: readonly Entry[],
  query: string,
): Entry[] {
  const phrase = query.trim().toLowerCase();
  const words = phrase.split(/\s+/);
  const rank = ({ title }: Entry): number => {
    const text = title.toLowerCase();
    return [
      text === phrase,
      text.startsWith(phrase),
      words.every((word) => text.includes(word)),
      true,
    ].indexOf(true);
  };
  return commands
    .filter(({ title, name, group }) =>
      words.every((word) => `${title} ${name} ${group}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}
