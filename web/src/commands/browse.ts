import { tick } from 'svelte';
import type { Session } from '../compose/session.svelte';
import { openDialog } from '../ui/dialogs.svelte';
import type { MenuItem } from '../ui/menu.svelte';
import { keyHint } from '../keymaps/key-hint';
import type { Command } from './command';
import HelpDialog from './help-dialog.svelte';
import PaletteDialog from './palette-dialog.svelte';
import { availableCommands, COMMANDS } from './registry';

const ON_THE_BAR = ['send', 'attach', 'sign', 'encrypt', 'preview'];
/** Wanted often enough to stand in More itself, beside the groups. */
const FIRST_IN_MORE = ['send-later', 'palette'];
const LAST_IN_MORE = ['discard'];

export async function showPalette(session: Session): Promise<void> {
  const commands = COMMANDS.filter(({ name }) => name !== 'palette');
  const available = new Set(availableCommands(session));
  const command = await openDialog(PaletteDialog, { commands, available });
  // The caret is back where it was once the dialog has gone.
  await tick();
  await command?.run(session);
}

export async function showHelp(): Promise<void> {
  await openDialog(HelpDialog, { commands: COMMANDS });
}

export function moreMenu(session: Session): MenuItem[] {
  const commands = availableCommands(session).filter(({ name }) => !ON_THE_BAR.includes(name));
  const item = (command: Command): MenuItem => ({
    title: command.title,
    hint: keyHint(command),
    run: () => command.run(session),
  });
  const among = (names: string[]): Command[] => commands.filter(({ name }) => names.includes(name));
  const grouped = commands.filter(
    ({ name }) => ![...FIRST_IN_MORE, ...LAST_IN_MORE].includes(name),
  );
  return [
    ...among(FIRST_IN_MORE).map(item),
    ...[...new Set(grouped.map(({ group }) => group))].map((title) => ({
      title,
      group: 'groups',
      items: grouped.filter(({ group }) => group === title).map(item),
    })),
    ...among(LAST_IN_MORE).map(item),
  ];
}
