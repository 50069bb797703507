import { openDialog } from '../ui/dialogs.svelte';
import ItemDialog from './item-dialog.svelte';

/** Shows one of the team's items, read-only. True if the user asks for a copy. */
export async function showTeamItem(
  title: string,
  facts: Readonly<Record<string, string | undefined>>,
  copy: string,
): Promise<boolean> {
  return (await openDialog(ItemDialog, { title, facts, copy })) ?? false;
}
