import { openDialog } from '../ui/dialogs.svelte';
import KeyDialog from './key-dialog.svelte';

/** Shows a stored key, to compare, verify, accept or reject. Resolves when the dialog closes. */
export async function showKey(fingerprint: string): Promise<void> {
  await openDialog(KeyDialog, { fingerprint });
}
