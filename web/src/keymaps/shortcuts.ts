import type { Command } from '../commands/command';
import type { Session } from '../compose/session.svelte';
import { isApple } from './key-hint';
import { isStandardKey } from './key-names';

/** Runs the command that has this standard key, from the editor or any field of the sheet. */
export function runShortcut(
  event: KeyboardEvent,
  commands: readonly Command[],
  session: Session,
): boolean {
  if (event.getModifierState('AltGraph')) return false;
  const command = commands.find(
    ({ keys, when }) =>
      keys?.standard && isStandardKey(keys.standard, event, isApple()) && (when?.(session) ?? true),
  );
  command?.run(session);
  return command !== undefined;
}
