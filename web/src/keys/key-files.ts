import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { download } from '../ui/download';
import { showToast } from '../ui/toasts.svelte';

export function keyFileName({ addresses, fingerprint }: KeyRecord, ending: string): string {
  const owner = (addresses[0] ?? 'key').replace(/[^\p{L}\p{N}@.+-]+/gu, '_');
  return `${owner}-${fingerprint.slice(-8)}-${ending}`;
}

/** What can be given to anyone. A certificate comes with its chain. */
export function publicFile(record: KeyRecord): File {
  if (record.kind === 'openpgp') {
    const type = 'application/pgp-keys';
    return new File([record.publicArmor], keyFileName(record, 'public.asc'), { type });
  }
  const pem = [record.publicArmor, ...record.chain].map((text) => `${text.trim()}\n`);
  return new File(pem, keyFileName(record, 'certificate.pem'), { type: 'application/x-pem-file' });
}

export function exportPublic(record: KeyRecord): void {
  const file = publicFile(record);
  download(file.name, file);
}

export function suggestExport(record: KeyRecord, message: string): void {
  showToast({ message, action: { title: 'Export public key', run: () => exportPublic(record) } });
}
