import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { ownKeysFor, signingKeyFor, type KeyRecord } from '@sealwax/shared/security/key-record';
import { openDialog } from '../ui/dialogs.svelte';
import { mailWorker } from '../worker/client';
import ImportKeyDialog from './import-key-dialog.svelte';
import { listKeys } from './key-store';
import MakeKeyDialog from './make-key-dialog.svelte';
import NoKeyDialog from './no-key-dialog.svelte';
import UnlockDialog from './unlock-dialog.svelte';

/** A key that is about to lock could do so while a large message is being encoded. */
const MARGIN_MILLISECONDS = 15_000;

async function ensureUnlocked(record: KeyRecord): Promise<boolean> {
  const until = (await mailWorker().unlockedUntil()).get(record.fingerprint) ?? 0;
  if (until > Date.now() + MARGIN_MILLISECONDS) return true;
  return (await openDialog(UnlockDialog, { record })) ?? false;
}

/** Leaves the worker with an unlocked key for the sender. False if the user gave up. */
export async function prepareSigning(sender: Mailbox): Promise<boolean> {
  for (;;) {
    const records = await listKeys();
    const record = await signingKeyFor(records, sender.address, new Date());
    if (record) return ensureUnlocked(record);

    const choice = await openDialog(NoKeyDialog, {
      address: sender.address,
      expired: (await ownKeysFor(records, sender.address))[0]?.expires ?? null,
      others: [...new Set(records.flatMap(({ addresses }) => addresses))],
    });
    if (!choice) return false;
    const added =
      choice === 'make'
        ? await openDialog(MakeKeyDialog, { owner: sender })
        : await openDialog(ImportKeyDialog, {});
    if (!added) return false;
  }
}
