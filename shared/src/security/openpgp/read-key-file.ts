import { readKeys, readPrivateKey, type Key, type PrivateKey } from 'openpgp';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { KeyRecord } from '../key-record';
import { keyBlocks } from './key-blocks';
import { keyName, protectedRecord, reasonOf, secretPacketOf } from './secret-key';

export interface KeyFileOptions {
  /** Protects keys that have no passphrase. A key that has one keeps it. */
  readonly newPassphrase?: string;
  /** Stored keys. Reading one again adds to it, so an older backup takes nothing away. */
  readonly known?: readonly KeyRecord[];
}

export interface KeyFileContents {
  readonly records: KeyRecord[];
  /** Why each other key was left out. The code `passphrase-needed` asks for `newPassphrase`. */
  readonly refused: { readonly code: string; readonly message: string }[];
}

async function merge(key: PrivateKey, other: Key, now: Date): Promise<PrivateKey> {
  const merged = (await key.update(other, now)) as PrivateKey;
  for (const component of merged.getKeys()) {
    const [twin] = other.getKeys(component.getKeyID());
    const secret = secretPacketOf(component) ?? (twin && secretPacketOf(twin));
    if (secret) Object.assign(component, { keyPacket: secret });
  }
  return merged;
}

/** `copies` are all of one key: backups often hold its public block beside its secret one. */
async function recordOf(
  copies: readonly [Key, ...Key[]],
  { newPassphrase = '', known = [] }: KeyFileOptions,
  now: Date,
): Promise<KeyRecord> {
  const secret = copies.find((copy) => copy.isPrivate());
  if (!secret) {
    throw new MailError(
      'public-key-only',
      `${keyName(copies[0])} is only a public key, which cannot sign. Export the secret key with “gpg --armor --export-secret-keys”.`,
    );
  }
  const fingerprint = secret.getFingerprint().toUpperCase();
  const armoredKey = known.find((record) => record.fingerprint === fingerprint)?.secretArmor;
  const stored = armoredKey ? [await readPrivateKey({ armoredKey })] : [];
  let key = secret;
  for (const copy of [...copies, ...stored]) {
    if (copy !== secret) key = await merge(key, copy, now);
  }
  return protectedRecord(key, newPassphrase, now);
}

function refusal(error: unknown): KeyFileContents['refused'][number] {
  return error instanceof MailError
    ? { code: error.code, message: error.message }
    : { code: 'damaged-key', message: `A key is damaged or not supported: ${reasonOf(error)}.` };
}

/** Reads the secret keys of an armoured or binary file. It throws if that is no key file. */
export async function readKeyFile(
  file: Uint8Array,
  environment: Environment,
  options: KeyFileOptions = {},
): Promise<KeyFileContents> {
  const { records, refused }: KeyFileContents = { records: [], refused: [] };
  const byFingerprint = new Map<string, [Key, ...Key[]]>();
  for (const binaryKeys of keyBlocks(file)) {
    try {
      for (const key of await readKeys({ binaryKeys })) {
        const copies = byFingerprint.get(key.getFingerprint());
        if (copies) copies.push(key);
        else byFingerprint.set(key.getFingerprint(), [key]);
      }
    } catch (error) {
      refused.push(refusal(error));
    }
  }
  for (const copies of byFingerprint.values()) {
    try {
      records.push(await recordOf(copies, options, environment.now()));
    } catch (error) {
      refused.push(refusal(error));
    }
  }
  return { records, refused };
}
