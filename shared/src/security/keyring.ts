import type { Environment } from '../environment';
import { MailError } from '../mail-error';
import type { Settings } from '../settings/schema';
import { admitKey } from './admit-key';
import { isOwn, keysFor, type KeyRecord } from './key-record';
import type { Opener } from './opener';
import { armoredText } from './openpgp/key-blocks';
import type { Protector, SecurityMethod } from './protector';
import { kindsIn, readKeys, type KeyFileContents, type KeyFileOptions } from './read-keys';
import { openerFor, protectorFor, unlock, type Unlocked } from './unlocked-keys';

export interface Keyring extends KeyFileContents {
  protector(method: SecurityMethod, settings?: Settings): Promise<Protector>;
  opener(method: SecurityMethod): Promise<Opener>;
}

/** PEM files are read as one, so that a key finds its certificate and a certificate its chain. */
function joinPem(files: readonly Uint8Array[]): Uint8Array[] {
  const texts = files.map((file) =>
    kindsIn(file).join() === 'x509' ? armoredText(file, '-----BEGIN ') : undefined,
  );
  const pem = texts.filter((text) => text !== undefined).join('\n');
  const others = files.filter((_, index) => texts[index] === undefined);
  return pem ? [...others, new TextEncoder().encode(pem)] : others;
}

/** Reads files that belong together, in any order. A faulty one does not stop the others. */
export async function readKeyFiles(
  files: readonly Uint8Array[],
  environment: Environment,
  options: KeyFileOptions,
): Promise<KeyFileContents> {
  const read = new Map<string, KeyRecord>();
  async function readOne(file: Uint8Array): Promise<KeyFileContents['refused']> {
    const stored = (options.known ?? []).filter(({ fingerprint }) => !read.has(fingerprint));
    const known = [...stored, ...read.values()];
    try {
      const { records, refused } = await readKeys(file, environment, { ...options, known });
      for (const record of records) {
        const twin = read.get(record.fingerprint);
        const imported = { ...record, source: 'imported' as const };
        read.set(record.fingerprint, admitKey(twin ? [twin] : [], imported));
      }
      return refused;
    } catch (error) {
      if (error instanceof MailError) return [{ code: error.code, message: error.message }];
      throw error;
    }
  }
  const joined = joinPem(files);
  const refusals = [];
  for (const file of joined) refusals.push(await readOne(file));
  // A revocation or a private key may have come before the key or certificate that it belongs to.
  for (const [index, file] of joined.entries()) {
    if (joined.length > 1 && refusals[index]?.length) refusals[index] = await readOne(file);
  }
  return { records: [...read.values()], refused: refusals.flat() };
}

/** A keyring in memory, for programs with no key store. One passphrase serves for every file. */
export async function openKeyring(
  files: readonly Uint8Array[],
  passphrase: string | undefined,
  environment: Environment,
): Promise<Keyring> {
  // A record never holds a bare secret, so a key with no passphrase gets a throwaway one.
  const newPassphrase = passphrase || environment.randomBytes(16).join('-');
  const { records, refused } = await readKeyFiles(files, environment, {
    passphrase,
    newPassphrase,
  });
  const fatal = refused.find(({ code }) => records.length === 0 || code.includes('passphrase'));
  if (fatal) throw new MailError(fatal.code, fatal.message);

  const unlocked: Unlocked[] = [];
  const failures = new Map<KeyRecord, MailError>();
  for (const record of records.filter(isOwn)) {
    try {
      unlocked.push(await unlock(record, newPassphrase));
    } catch (error) {
      if (!(error instanceof MailError)) throw error;
      failures.set(record, error);
    }
  }

  /** A key that stayed locked matters only to the sender who needs it. */
  function explain(method: SecurityMethod, sender?: string): (error: unknown) => never {
    return (error) => {
      const [locked] = sender ? keysFor([...failures.keys()], sender, method) : [];
      const isForWantOfKey = error instanceof MailError && error.code === 'no-signing-key';
      throw (isForWantOfKey && locked && failures.get(locked)) || error;
    };
  }

  const atHand = { unlocked, records, environment };
  return {
    records,
    refused,
    opener: (method) => openerFor(method, atHand),
    async protector(method, settings) {
      const inner = await protectorFor(method, { ...atHand, settings });
      return {
        ...inner,
        signDetached: (content, sender) =>
          inner.signDetached(content, sender).catch(explain(method, sender)),
        signAttached: (content, sender) =>
          inner.signAttached(content, sender).catch(explain(method, sender)),
        encrypt: (content, keys, signer) =>
          inner.encrypt(content, keys, signer).catch(explain(method, signer)),
      };
    },
  };
}
