import type { CommandInfo } from '@sealwax/shared/commands/command';
import { searchText } from './search-words';

/**
 * The commands that hold every word of the query. Those whose title matches best come first; among
 * equals, those that apply, then the everyday ones that have a key. With no query: all that apply.
 */
export function searchCommands<Entry extends CommandInfo>(
  commands: readonly Entry[],
  query: string,
  applies: (command: Entry) => boolean,
): Entry[] {
  const phrase = query.trim().toLowerCase();
  if (phrase === '') return commands.filter(applies);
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
  const hasKey = ({ keys }: Entry): number => Number(keys?.standard !== undefined);
  return commands
    .filter((command) => words.every((word) => searchText(command).includes(word)))
    .sort(
      (a, b) =>
        rank(a) - rank(b) || Number(applies(b)) - Number(applies(a)) || hasKey(b) - hasKey(a),
    );
}
