import { splitAddress } from '../address/addr-spec';
import { inspectDomain } from '../address/domain';
import { sameAddress } from '../address/mailbox';

export type KeySource =
  'made' | 'imported' | 'message' | 'autocrypt' | 'gossip' | 'wkd' | 'keyserver' | 'dns';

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
  readonly revoked?: boolean;
  /** What the key was made for, whether or not it is still valid. Absent means both. */
  readonly usage?: readonly ('sign' | 'encrypt')[];
  /** ASCII armour or PEM. */
  readonly publicArmor: string;
  /** Only in the user's own keys, and always protected by a passphrase. */
  readonly secretArmor?: string;
  /**
   * `verified`: the user compared the fingerprint. `pending`: it arrived for an address that
   * already had a key, and is not used until the user accepts it. Absent: accepted.
   */
  readonly trust?: 'verified' | 'pending';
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
  /** A certificate authority. It is a trusted root only if its `source` is `imported`. */
  readonly authority: boolean;
}

export type KeyRecord = OpenPgpKeyRecord | CertificateRecord;

export function isExpired({ expires }: KeyRecord, now: Date): boolean {
  return expires !== null && expires <= now.getTime();
}

async function withAsciiDomain(address: string): Promise<string> {
  const { local, domain } = splitAddress(address);
  const forms = await inspectDomain(domain);
  return 'ascii' in forms ? `${local}@${forms.ascii}` : address;
}

/** The user's own keys that name the address, newest first. Case and IDNA form do not matter. */
export async function ownKeysFor(
  records: readonly KeyRecord[],
  address: string,
): Promise<KeyRecord[]> {
  const wanted = await withAsciiDomain(address);
  const found: KeyRecord[] = [];
  for (const record of records) {
    if (record.secretArmor === undefined) continue;
    const held = await Promise.all(record.addresses.map(withAsciiDomain));
    if (held.some((own) => sameAddress(own, wanted))) found.push(record);
  }
  return found.sort((a, b) => b.created - a.created);
}

/** The newest of the user's keys for the address that has not expired. */
export async function signingKeyFor(
  records: readonly KeyRecord[],
  address: string,
  now: Date,
): Promise<KeyRecord | undefined> {
  return (await ownKeysFor(records, address)).find((record) => !isExpired(record, now));
}

/** In groups of four, as people compare it. */
export function formatFingerprint(fingerprint: string): string {
  return fingerprint.replace(/.{4}(?=.)/g, '$& ');
}

/** The day in UTC, as GnuPG lists it. */
export function formatDay(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}
