import { currentSession } from '../compose/open-draft.svelte';
import { eraseDatabase } from '../storage/database';
import { openDialog } from '../ui/dialogs.svelte';
import SignOutDialog from './sign-out-dialog.svelte';
import { signOut } from './status.svelte';

export async function askToSignOut(): Promise<void> {
  const choice = await openDialog(SignOutDialog, {});
  if (!choice) return;
  await currentSession()?.settle();
  await signOut(choice === 'erase' ? eraseDatabase : undefined);
}
