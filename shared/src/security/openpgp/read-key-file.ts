import { enums, readKey, readSignature, type Key } from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import type { KeyFileContents, KeyFileOptions } from '../read-keys';
import { ANY_TIME, protectedRecord } from './describe-key';
import { keyBlocks } from './key-blocks';
import { keyName, reasonOf, secretPacketOf } from './secret-key';
import { splitKeys } from './split-keys';

export type { KeyFileContents, KeyFileOptions };

type Copies = [Key, ...Key[]];

function storedKey({ secretArmor, publicArmor }: KeyRecord): Promise<Key> {
  return readKey({ armoredKey: secretArmor ?? publicArmor });
}

async function merge(key: Key, other: Key, now: Date): Promise<Key> {
  const merged = await key.update(other, now);
  for (const component of merged.getKeys()) {
    const [twin] = other.getKeys(component.getKeyID());
    const secret = secretPacketOf(component) ?? (twin && secretPacketOf(twin));
    if (secret) Object.assign(component, { keyPacket: secret });
  }
  return merged;
}

/** Backups often hold a key's public block beside its secret one. */
async function mergeAll(copies: Copies, now: Date): Promise<Key> {
  const first = copies.find((copy) => copy.isPrivate()) ?? copies[0];
  let key = first;
  for (const copy of copies) {
    if (copy !== first) key = await merge(key, copy, now);
  }
  return key;
}

/** The key that a revocation certificate is for, with the revocation on it. */
async function revokedKey(
  binarySignature: Uint8Array,
  read: ReadonlyMap<string, Copies>,
  known: ReadonlyMap<string, KeyRecord>,
): Promise<Key> {
  const [revocation] = (await readSignature({ binarySignature })).packets;
  if (revocation?.signatureType !== enums.signature.keyRevocation) {
    throw new MailError('not-a-key', 'This is an OpenPGP signature, not a key.');
  }
  const id = revocation.issuerKeyID.toHex().toUpperCase();
  // A key id is the end of a version 4 fingerprint, and the start of a version 6 one.
  const fingerprint = [...read.keys(), ...known.keys()].find(
    (held) => held.endsWith(id) || held.startsWith(id),
  );
  const record = known.get(fingerprint ?? '');
  const key = read.get(fingerprint ?? '')?.[0] ?? (record && (await storedKey(record)));
  if (!key) {
    throw new MailError('unknown-key', `This revokes the key ${id}, which is not among your keys.`);
  }
  const copy = key.toPublic();
  copy.revocationSignatures = [revocation];
  if (await copy.isRevoked(undefined, undefined, ANY_TIME)) return copy;
  throw new MailError('damaged-key', `The revocation of ${keyName(key)} is damaged or forged.`);
}

function refusal(error: unknown, name?: string): KeyFileContents['refused'][number] {
  if (error instanceof MailError) return { code: error.code, message: error.message };
  const key = name ? `The key “${name}”` : 'A key';
  return {
    code: 'damaged-key',
    message: `${key} is damaged or not supported: ${reasonOf(error)}.`,
  };
}

/** Reads the keys and revocations of an armoured or binary file. It throws if that is no key file. */
export async function readKeyFile(
  file: Uint8Array,
  environment: Environment,
  options: KeyFileOptions = {},
): Promise<KeyFileContents> {
  const { records, refused }: KeyFileContents = { records: [], refused: [] };
  const stored = (options.known ?? []).filter(({ kind }) => kind === 'openpgp');
  const known = new Map(stored.map((record) => [record.fingerprint, record]));
  const read = new Map<string, Copies>();
  const runs = keyBlocks(file).flatMap(splitKeys);
  runs.sort((a, b) => Number(a.isSignature) - Number(b.isSignature));
  for (const { bytes, isSignature, userId } of runs) {
    try {
      const key = await (isSignature
        ? revokedKey(bytes, read, known)
        : readKey({ binaryKey: bytes }));
      const fingerprint = key.getFingerprint().toUpperCase();
      const copies = read.get(fingerprint);
      if (copies) copies.push(key);
      else read.set(fingerprint, [key]);
    } catch (error) {
      refused.push(refusal(error, userId));
    }
  }
  for (const [fingerprint, copies] of read) {
    try {
      const earlier = known.get(fingerprint);
      if (earlier) copies.push(await storedKey(earlier));
      const key = await mergeAll(copies, environment.now());
      records.push(await protectedRecord(key, options.newPassphrase ?? ''));
    } catch (error) {
      refused.push(refusal(error, copies[0].getUserIDs()[0] ?? fingerprint));
    }
  }
  return { records, refused };
}
