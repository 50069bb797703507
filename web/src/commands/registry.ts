import type { EditCommand } from '@sealwax/shared/commands/command';
import { EDIT_COMMANDS } from '@sealwax/shared/commands/edit-commands';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { APP_COMMANDS, type Command } from './app-commands';

function forSession(command: EditCommand): Command {
  return {
    ...command,
    when: (session) => command.when?.(session.editState(), { settings: settings() }) ?? true,
    async run(session) {
      const before = session.editState();
      const after = await command.run(before, { settings: settings() });
      // Applying a result made from an older draft would drop what was typed meanwhile.
      if (session.draft === before.draft) session.apply(after);
    },
  };
}

/** Every command. Menus and keymaps are made from this list. */
export const COMMANDS: readonly Command[] = [...EDIT_COMMANDS.map(forSession), ...APP_COMMANDS];

export function availableCommands(session: Session): Command[] {
  return COMMANDS.filter((command) => command.when?.(session) ?? true);
}

export function runCommand(name: string, session: Session): void {
  COMMANDS.find((command) => command.name === name)?.run(session);
}
