import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
import { ask } from '../ui/ask';
import { openDialog } from '../ui/dialogs.svelte';
import { download } from '../ui/download';
import type { MenuItem } from '../ui/menu.svelte';
import { showError, showToast } from '../ui/toasts.svelte';
import BackupDialog from './backup-dialog.svelte';
import { exportPublic, keyFileName } from './key-files';
import { isRoot } from './key-labels';
import { addKeys, deleteKey, lockKeys } from './key-store';
import PassphraseDialog from './passphrase-dialog.svelte';
import RenewKeyDialog from './renew-key-dialog.svelte';
import RevokeKeyDialog from './revoke-key-dialog.svelte';
import { showKey } from './show-key';
import { unlockOneOf } from './unlock';

const REMINDER_MILLISECONDS = 20_000;

function downloadBackup(record: KeyRecord): void {
  if (record.kind === 'x509') void openDialog(BackupDialog, { record });
  else if (record.secretArmor) download(keyFileName(record, 'secret.asc'), record.secretArmor);
}

export function suggestBackup(record: KeyRecord): void {
  showToast({
    message: 'Your key is made. It exists only in this browser until you back it up.',
    action: { title: 'Download backup', run: () => downloadBackup(record) },
    // Timed, so that it outlasts the news of a send that was waiting for the key.
    milliseconds: REMINDER_MILLISECONDS,
  });
}

function lossOf(record: KeyRecord): string {
  const name = record.userIds[0];
  if (isOwn(record)) {
    return `Without a backup, the key of ${name} is gone for good. Mail that was encrypted to it can no longer be opened, and neither can the encrypted drafts and Sent copies that were made for it.`;
  }
  return isRoot(record)
    ? `Certificates that ${name} issued will no longer be trusted.`
    : `You will no longer be able to encrypt to this key of ${name}, or check its signatures.`;
}

async function confirmDelete(record: KeyRecord): Promise<void> {
  if (await ask({ title: 'Delete this key?', message: lossOf(record), yes: 'Delete key' })) {
    await deleteKey(record);
  }
}

function ownerActions(record: KeyRecord, unlocked: boolean): MenuItem[] {
  const group = 'change';
  // Only its issuer can renew or revoke a certificate.
  const changes = [
    { title: 'Renew', group, run: () => openDialog(RenewKeyDialog, { record }) },
    { title: 'Revoke', group, run: () => openDialog(RevokeKeyDialog, { record }) },
  ];
  return [
    { title: 'Download backup', run: () => downloadBackup(record) },
    unlocked
      ? { title: 'Lock', group, run: () => lockKeys(record.fingerprint) }
      : { title: 'Unlock', group, run: () => unlockOneOf([record.fingerprint]) },
    { title: 'Change passphrase', group, run: () => openDialog(PassphraseDialog, { record }) },
    ...(record.kind === 'openpgp' && !record.revoked ? changes : []),
  ];
}

export function keyActions(record: KeyRecord, unlocked: boolean): MenuItem[] {
  return [
    {
      title: isOwn(record) ? 'Details' : 'Compare fingerprint',
      run: () => showKey(record.fingerprint),
    },
    {
      title: record.kind === 'x509' ? 'Export certificate' : 'Export public key',
      run: () => exportPublic(record),
    },
    ...(isOwn(record) ? ownerActions(record, unlocked) : []),
    record.source === 'team'
      ? { title: 'Copy to my keys', run: () => addKeys([record], 'imported') }
      : { title: 'Delete', group: 'delete', run: () => confirmDelete(record).catch(showError) },
  ];
}
