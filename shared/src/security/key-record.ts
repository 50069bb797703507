import { addressKey } from '../identity/address-key';
import type { SecurityMethod } from './protector';

export type KeySource =
  'made' | 'imported' | 'message' | 'autocrypt' | 'gossip' | 'wkd' | 'keyserver' | 'dns' | 'team';

/** A key as it is stored and listed: plain data, readable without a cryptography library. */
interface StoredKey {
  /** The version of this stored format. */
  readonly format: 1;
  /** Upper-case hexadecimal; for a certificate, its SHA-256. */
  readonly fingerprint: string;
  /** The valid user ids, the primary one first; for a certificate, its subject. */
  readonly userIds: readonly string[];
  readonly addresses: readonly string[];
  /** Milliseconds since the epoch. */
  readonly created: number;
  /** Null if it never runs out. */
  readonly expires: number | null;
  /** In place of `expires` for encrypting, where a subkey with a term of its own does that. */
  readonly encryptsUntil?: number | null;
  /** When its owner last changed it, which tells a renewed copy from an old one. */
  readonly updated?: number;
  readonly revoked?: boolean;
  /** What the key was made for, whether or not it is still valid. Absent means both. */
  readonly usage?: readonly ('sign' | 'encrypt')[];
  /** ASCII armour or PEM. */
  readonly publicArmor: string;
  /** Only in the user's own keys, and always protected by a passphrase. */
  readonly secretArmor?: string;
  /**
   * `verified`: the user compared the fingerprint. `pending`: it arrived for an address that
   * already had a key, and is not used until the user accepts it. `replaced`: the user
   * accepted another key in its place. Absent: accepted.
   */
  readonly trust?: 'verified' | 'pending' | 'replaced';
  readonly source?: KeySource;
}

export interface OpenPgpKeyRecord extends StoredKey {
  readonly kind: 'openpgp';
}

export interface CertificateRecord extends StoredKey {
  readonly kind: 'x509';
  readonly issuer: string;
  /** The PEM of the intermediate certificates that came with it. */
  readonly chain: readonly string[];
  /** A certificate authority. It is a trusted root only if `imported` or the `team`'s. */
  readonly authority: boolean;
}

export type KeyRecord = OpenPgpKeyRecord | CertificateRecord;

export type KeyUse = 'sign' | 'encrypt';

export function kindFor(method: SecurityMethod): KeyRecord['kind'] {
  return method === 'smime' ? 'x509' : 'openpgp';
}

export function expiryFor({ expires, encryptsUntil }: KeyRecord, use?: KeyUse): number | null {
  return use === 'encrypt' && encryptsUntil !== undefined ? encryptsUntil : expires;
}

export function isExpired(record: KeyRecord, now: Date, use?: KeyUse): boolean {
  return (expiryFor(record, use) ?? Infinity) <= now.getTime();
}

export function isMadeFor({ usage }: KeyRecord, use: KeyUse): boolean {
  return usage?.includes(use) ?? true;
}

export function isUsable(record: KeyRecord, use: KeyUse, now: Date): boolean {
  return isMadeFor(record, use) && !record.revoked && !isExpired(record, now, use);
}

export function isOwn(record: KeyRecord): boolean {
  return record.secretArmor !== undefined;
}

export function canEncryptToSelf(record: KeyRecord, now: Date): boolean {
  return isOwn(record) && isUsable(record, 'encrypt', now);
}

/** The keys that name the address, newest first. Case and IDNA form do not matter. */
export function keysFor(
  records: readonly KeyRecord[],
  address: string,
  method?: SecurityMethod,
): KeyRecord[] {
  const wanted = addressKey(address);
  return records
    .filter(({ kind }) => method === undefined || kind === kindFor(method))
    .filter(({ addresses }) => addresses.some((held) => addressKey(held) === wanted))
    .sort((a, b) => b.created - a.created);
}

/** The user's own keys that name the address, newest first. */
export function ownKeysFor(
  records: readonly KeyRecord[],
  address: string,
  method?: SecurityMethod,
): Promise<KeyRecord[]> {
  return Promise.resolve(keysFor(records.filter(isOwn), address, method));
}

/** The newest of the user's keys for the address that can sign now. */
export async function signingKeyFor(
  records: readonly KeyRecord[],
  address: string,
  now: Date,
  method?: SecurityMethod,
): Promise<KeyRecord | undefined> {
  const own = await ownKeysFor(records, address, method);
  return own.find((record) => isUsable(record, 'sign', now));
}

/** In groups of four, as people compare it. */
export function formatFingerprint(fingerprint: string): string {
  return fingerprint.replace(/.{4}(?=.)/g, '$& ');
}

/** The day in UTC, as GnuPG lists it. */
export function formatDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
