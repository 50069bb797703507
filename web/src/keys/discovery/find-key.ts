import { kindFor } from '@sealwax/shared/security/key-record';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { openDialog } from '../../ui/dialogs.svelte';

/** Offers each way to get someone's key. True if a key was added. */
export async function findKey(address?: string, method?: SecurityMethod): Promise<boolean> {
  const { default: FindKeyDialog } = await import('./find-key-dialog.svelte');
  const kind = method && kindFor(method);
  return (await openDialog(FindKeyDialog, { address, kind })) ?? false;
}
