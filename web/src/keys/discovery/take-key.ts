import type { KeyReader } from '@sealwax/shared/security/discovery/found-key';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { showToast } from '../../ui/toasts.svelte';
import { mailWorker } from '../../worker/client';
import { addKeys } from '../key-store';
import { showKey } from '../show-key';

export const readKeys: KeyReader = (bytes) =>
  mailWorker().readKeyFiles([new Blob([bytes as Uint8Array<ArrayBuffer>])], {});

/** Stores a found key. One that would replace another is put before the user to decide on. */
export async function takeKey(record: KeyRecord): Promise<void> {
  const [stored] = await addKeys([record], record.source ?? 'message');
  if (stored?.trust === 'pending') await showKey(stored.fingerprint);
  else showToast({ message: `Stored the key for ${record.addresses.join(', ')}.` });
}
