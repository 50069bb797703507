import { isOwn } from '@sealwax/shared/security/key-record';
import { openDialog } from '../ui/dialogs.svelte';
import { mailWorker } from '../worker/client';
import { listKeys } from './key-store';
import UnlockDialog from './unlock-dialog.svelte';

/** A key that is about to lock could do so while a large message is being encoded. */
const MARGIN_MILLISECONDS = 15_000;

let lastRequest: Promise<unknown> = Promise.resolve();

async function request(fingerprints: readonly string[]): Promise<boolean> {
  if (await mailWorker().hasUnlocked(fingerprints, MARGIN_MILLISECONDS)) return true;
  const own = (await listKeys()).filter(isOwn);
  const records = own.filter(({ fingerprint }) => fingerprints.includes(fingerprint));
  return records.length > 0 && ((await openDialog(UnlockDialog, { records })) ?? false);
}

/** Leaves the worker with one of the keys unlocked. False if the user gave up. */
export function unlockOneOf(fingerprints: readonly string[]): Promise<boolean> {
  // Requests take turns, so that two for one key ask once.
  const answer = lastRequest.then(() => request([...fingerprints]));
  lastRequest = answer.catch(() => undefined);
  return answer;
}
