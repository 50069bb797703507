import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { ask } from '../ui/ask';
import { download } from '../ui/download';
import type { MenuItem } from '../ui/menu.svelte';
import { showError, showToast } from '../ui/toasts.svelte';
import { deleteKey } from './key-store';

function fileName({ addresses, fingerprint }: KeyRecord, part: string): string {
  const owner = (addresses[0] ?? 'key').replace(/[^\p{L}\p{N}@.+-]+/gu, '_');
  return `${owner}-${fingerprint.slice(-8)}-${part}.asc`;
}

function downloadBackup(record: KeyRecord): void {
  if (record.secretArmor) download(fileName(record, 'secret'), record.secretArmor);
}

export function suggestBackup(record: KeyRecord): void {
  showToast({
    message: 'Your key is made. It exists only in this browser until you back it up.',
    action: { title: 'Download backup', run: () => downloadBackup(record) },
  });
}

async function confirmDelete(record: KeyRecord): Promise<void> {
  const confirmed = await ask({
    title: 'Delete this key?',
    message: `Without a backup, the key of ${record.userIds[0]} is gone for good, and mail that was encrypted to it can never be read.`,
    yes: 'Delete key',
  });
  if (confirmed) await deleteKey(record);
}

export function keyActions(record: KeyRecord): MenuItem[] {
  return [
    {
      title: 'Export public key',
      run: () => download(fileName(record, 'public'), record.publicArmor),
    },
    { title: 'Download backup', run: () => downloadBackup(record) },
    { title: 'Delete', group: 'delete', run: () => confirmDelete(record).catch(showError) },
  ];
}
