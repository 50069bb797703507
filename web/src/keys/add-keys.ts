import { inspectAddress } from '@sealwax/shared/address/idna';
import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { MailError } from '@sealwax/shared/mail-error';
import { formatSize } from '@sealwax/shared/protocol/limits';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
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

/** Stores the file's keys. Nothing is stored while one of them still lacks a passphrase. */
export async function importKeys(
  file: Blob,
  newPassphrase: string,
  signal: AbortSignal,
): Promise<KeyFileContents | 'passphrase-needed'> {
  if (file.size > LARGEST_KEY_FILE) {
    const sizes = `${formatSize(file.size)}; a key file may have ${formatSize(LARGEST_KEY_FILE)}`;
    throw new MailError('too-large', `This file has ${sizes}.`);
  }
  const contents = await mailWorker().readKeyFiles([file], { newPassphrase, known: await listKeys() });
  signal.throwIfAborted();
  if (contents.refused.some(({ code }) => code === 'passphrase-needed')) return 'passphrase-needed';
  for (const record of await addKeys(contents.records, 'imported')) {
    // A key that came with a passphrase of its own stays locked.
    if (newPassphrase) await unlockKey(record, newPassphrase).catch(() => undefined);
  }
  return contents;
}
