import { rivalsOf, type KeyReader } from '@sealwax/shared/security/discovery/found-key';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { showToast } from '../../ui/toasts.svelte';
import { mailWorker } from '../../worker/client';
import { listKeys, saveKey } from '../key-store';

export const readKeys: KeyReader = (bytes) =>
  mailWorker().readKeyFile(new Blob([bytes as Uint8Array<ArrayBuffer>]), {});

export async function takeKey(record: KeyRecord): Promise<void> {
  const known = await listKeys();
  if (known.some(({ fingerprint }) => fingerprint === record.fingerprint)) return;
  await saveKey(rivalsOf(record, known).length > 0 ? { ...record, trust: 'pending' } : record);
  showToast({ message: `Added the key for ${record.addresses.join(', ')}.` });
}
