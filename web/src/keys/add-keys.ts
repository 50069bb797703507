import { inspectAddress } from '@sealwax/shared/address/idna';
import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { MailError } from '@sealwax/shared/mail-error';
import { formatSize } from '@sealwax/shared/protocol/limits';
import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
import type { KeyFileContents } from '@sealwax/shared/security/read-keys';
import { mailWorker } from '../worker/client';
import { addKeys, listKeys, unlockKey } from './key-store';

const LARGEST_KEY_FILE = 20_000_000;

/** Makes a key, stores it and leaves it unlocked. */
export async function addNewKey(
  { name, address }: Mailbox,
  { passphrase, years }: { passphrase: string; years: number | null },
  signal: AbortSignal,
): Promise<KeyRecord> {
  const forms = await inspectAddress(address.trim());
  if (forms.kind === 'invalid') throw new MailError('invalid-address', forms.reason);
  // Other programs compare a user id with From letter by letter, and From may be in either form.
  const addresses = [...new Set([forms.ascii, forms.unicode])];
  const record = await mailWorker().makeKey({ name, addresses, passphrase, years });
  signal.throwIfAborted();
  await addKeys([record], 'made');
  await unlockKey(record, passphrase);
  return record;
}

export type ImportResult =
  | ({ readonly kind: 'stored' } & KeyFileContents)
  | { readonly kind: 'file-passphrase' | 'new-passphrase' };

/** Stores the files' keys. Nothing is stored while a passphrase is still wanted. */
export async function importKeys(
  files: readonly Blob[],
  { passphrase, newPassphrase }: { passphrase: string; newPassphrase: string },
  signal: AbortSignal,
): Promise<ImportResult> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  if (size > LARGEST_KEY_FILE) {
    const sizes = `${formatSize(size)}; a key file may have ${formatSize(LARGEST_KEY_FILE)}`;
    throw new MailError('too-large', `This file has ${sizes}.`);
  }
  const { records, refused } = await mailWorker().readKeyFiles(files, {
    passphrase: passphrase || undefined,
    newPassphrase: newPassphrase || undefined,
    known: await listKeys(),
  });
  signal.throwIfAborted();
  const shut = refused.find(
    ({ code }) => code.includes('passphrase') && code !== 'passphrase-needed',
  );
  if (shut && passphrase) throw new MailError(shut.code, shut.message);
  if (shut) return { kind: 'file-passphrase' };
  if (refused.some(({ code }) => code === 'passphrase-needed')) return { kind: 'new-passphrase' };

  const stored = await addKeys(records, 'imported');
  const typed = newPassphrase || passphrase;
  for (const record of typed ? stored.filter(isOwn) : []) {
    // A key that came with another passphrase stays locked.
    await unlockKey(record, typed).catch(() => undefined);
  }
  return { kind: 'stored', records: stored, refused };
}
