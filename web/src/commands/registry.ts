import { COMMAND_GROUPS } from '@sealwax/shared/commands/command';
import { EDIT_COMMANDS } from '@sealwax/shared/commands/edit-commands';
import type { Session } from '../compose/session.svelte';
import { DELIVERY_COMMANDS } from '../delivery/commands';
import { FORMAT_COMMANDS } from '../formats/format-commands';
import { TAG_COMMANDS } from '../mml/commands';
import { TEMPLATE_COMMANDS } from '../templates/commands';
import { APP_COMMANDS } from './app-commands';
import type { Command } from './command';
import { forSession } from './for-session';

/** Every command. Menus, the palette, keymaps, help and the docs' key table are made from this. */
export const COMMANDS: readonly Command[] = [
  ...APP_COMMANDS,
  ...DELIVERY_COMMANDS,
  ...EDIT_COMMANDS.map(forSession),
  ...FORMAT_COMMANDS,
  ...TAG_COMMANDS,
  ...TEMPLATE_COMMANDS,
].sort((a, b) => COMMAND_GROUPS.indexOf(a.group) - COMMAND_GROUPS.indexOf(b.group));

export function applies(command: Command, session: Session): boolean {
  return command.when?.(session) ?? true;
}

export function availableCommands(session: Session): Command[] {
  return COMMANDS.filter((command) => applies(command, session));
}
