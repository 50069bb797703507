import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { openKeyring, type Keyring } from '@sealwax/shared/security/keyring';
import { readPaths, readText, type Op } from './op';

/** Opening a secret key hashes its passphrase slowly, on purpose, so each keyring is opened once. */
const opened = new Map<string, Keyring>();

/** The keyring that a request's `keys` and `passphrase` describe. */
export async function keyringOf(input: Parameters<Op>[0]): Promise<Keyring> {
  const files = await Promise.all(readPaths(input, 'keys').map((path) => readFile(path)));
  const passphrase = readText(input, 'passphrase', '');
  const name = JSON.stringify([files.map((file) => file.toString('base64')), passphrase]);
  const keyring =
    opened.get(name) ??
    (await openKeyring(files, passphrase, { now: () => new Date(), randomBytes }));
  opened.set(name, keyring);
  return keyring;
}
