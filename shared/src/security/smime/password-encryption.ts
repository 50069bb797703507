import { Null, Sequence, type AsnType } from 'asn1js';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import { utf8 } from '../../mime/bytes';
import {
  children,
  integer,
  numberOf,
  octets,
  octetsOf,
  oid,
  oidOf,
  parse,
  sequence,
  type Bytes,
  type Node,
} from './asn1-tree';
import {
  byteString,
  decryptCbc,
  derivePem,
  derivePkcs12,
  type Cipher,
  type Hash,
} from './old-algorithms';
import type { PemBlock } from './pem';

const PBES2 = '1.2.840.113549.1.5.13';
const PBKDF2 = '1.2.840.113549.1.5.12';
const HMAC_SHA256 = '1.2.840.113549.2.9';
const AES_256 = '2.16.840.1.101.3.4.1.42';
export const ITERATIONS = 600_000;
/** More would keep the worker busy for minutes. */
const MOST_ITERATIONS = 5_000_000;

/** By the identifier of the hash, and by that of its HMAC. */
export const HASHES: Record<string, Hash> = {
  '1.3.14.3.2.26': 'SHA-1',
  '2.16.840.1.101.3.4.2.1': 'SHA-256',
  '2.16.840.1.101.3.4.2.2': 'SHA-384',
  '2.16.840.1.101.3.4.2.3': 'SHA-512',
  '1.2.840.113549.2.7': 'SHA-1',
  [HMAC_SHA256]: 'SHA-256',
  '1.2.840.113549.2.10': 'SHA-384',
  '1.2.840.113549.2.11': 'SHA-512',
};

/** By the identifier in PBES2, and by the name in a DEK-Info line. */
const CIPHERS: Record<string, Cipher> = Object.fromEntries(
  (
    [
      ['2.16.840.1.101.3.4.1.2', 'AES-128-CBC', 'AES-CBC', 16],
      ['2.16.840.1.101.3.4.1.22', 'AES-192-CBC', 'AES-CBC', 24],
      [AES_256, 'AES-256-CBC', 'AES-CBC', 32],
      ['1.2.840.113549.3.7', 'DES-EDE3-CBC', '3DES-CBC', 24],
      ['1.3.14.3.2.7', 'DES-CBC', 'DES-CBC', 8],
    ] as const
  ).flatMap(([id, label, name, keyLength]) => [id, label].map((key) => [key, { name, keyLength }])),
);

/** RFC 7292 appendix C. */
const PKCS12_CIPHERS: Record<string, Cipher> = {
  '1.2.840.113549.1.12.1.3': { name: '3DES-CBC', keyLength: 24 },
  '1.2.840.113549.1.12.1.4': { name: '3DES-CBC', keyLength: 16 },
  '1.2.840.113549.1.12.1.5': { name: 'RC2-CBC', keyLength: 16 },
  '1.2.840.113549.1.12.1.6': { name: 'RC2-CBC', keyLength: 5 },
};

function unsupported(what: string): MailError {
  const advice = 'Export it again with AES or 3DES';
  return new MailError(
    'unsupported-key',
    `This file is protected with ${what}, which is not supported. ${advice}.`,
  );
}

export function supported<Value>(table: Record<string, Value>, id: string): Value {
  const value = table[id];
  if (value === undefined) throw unsupported(`the algorithm ${id}`);
  return value;
}

export function iterationsOf(node: Node): number {
  const count = numberOf(node);
  if (count > MOST_ITERATIONS) throw unsupported(`${count} rounds of hashing`);
  return count;
}

/** RFC 8018 section 5.2. With no length, the one that the algorithm states. */
export async function pbkdf2(algorithm: Node, password: string, length?: number): Promise<Bytes> {
  const [id, parameters] = children(algorithm);
  if (oidOf(id) !== PBKDF2) throw unsupported(`the algorithm ${oidOf(id)}`);
  const [salt, count, ...optional] = children(parameters);
  const hmac = optional.find((node) => node instanceof Sequence);
  const hash = hmac ? supported(HASHES, oidOf(children(hmac)[0])) : 'SHA-1';
  const name = 'PBKDF2';
  const secret = new Uint8Array(utf8(password));
  const key = await crypto.subtle.importKey('raw', secret, name, false, ['deriveBits']);
  const derivation = { name, hash, salt: octetsOf(salt), iterations: iterationsOf(count) };
  const bits = 8 * (length ?? numberOf(optional[0]));
  return new Uint8Array(await crypto.subtle.deriveBits(derivation, key, bits));
}

/** A wrong key now and then gives right padding, but not a whole ASN.1 sequence as well. */
function ifSequence(plain: Bytes | undefined): Bytes | undefined {
  try {
    const node = plain && parse(plain);
    return node instanceof Sequence && node.blockLength === plain?.length ? plain : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined if the password is wrong. */
export async function decryptWithPassword(
  algorithm: Node,
  data: Bytes,
  password: string | null,
): Promise<Bytes | undefined> {
  const [id, parameters] = children(algorithm);
  const [first, second] = children(parameters);
  if (oidOf(id) === PBES2) {
    const [cipherId, iv] = children(second);
    const cipher = supported(CIPHERS, oidOf(cipherId));
    const key = await pbkdf2(first, password ?? '', cipher.keyLength);
    return ifSequence(await decryptCbc(cipher, key, octetsOf(iv), data));
  }
  const cipher = supported(PKCS12_CIPHERS, oidOf(id));
  const [salt, iterations] = [octetsOf(first), iterationsOf(second)];
  const derivation = { password, salt, iterations, hash: 'SHA-1' as const };
  const key = await derivePkcs12(derivation, 'key', cipher.keyLength);
  return ifSequence(await decryptCbc(cipher, key, await derivePkcs12(derivation, 'iv', 8), data));
}

/** RFC 1423. Undefined if the password is wrong. */
export async function decryptPem(
  data: Uint8Array,
  encryption: NonNullable<PemBlock['encryption']>,
  password: string | null,
): Promise<Bytes | undefined> {
  const cipher = supported(CIPHERS, encryption.cipher.toUpperCase());
  const iv = Uint8Array.from(encryption.iv.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  const key = await derivePem(new Uint8Array(utf8(password ?? '')), iv, cipher.keyLength);
  return ifSequence(await decryptCbc(cipher, key, iv, new Uint8Array(data)));
}

/** An EncryptedPrivateKeyInfo (RFC 5958 section 3), with PBKDF2 and AES-256. */
export async function encryptKey(
  pkcs8: Uint8Array,
  password: string,
  environment: Environment,
): Promise<AsnType> {
  const salt = octets(environment.randomBytes(16));
  const iv = new Uint8Array(environment.randomBytes(16));
  const hmac = sequence(oid(HMAC_SHA256), new Null());
  const derivation = sequence(oid(PBKDF2), sequence(salt, integer(ITERATIONS), hmac));
  const name = 'AES-CBC';
  const secret = await pbkdf2(derivation, password, 32);
  const key = await crypto.subtle.importKey('raw', secret, name, false, ['encrypt']);
  const data = await crypto.subtle.encrypt({ name, iv }, key, new Uint8Array(pkcs8));
  const scheme = sequence(derivation, sequence(oid(AES_256), octets(iv)));
  return sequence(sequence(oid(PBES2), scheme), octets(new Uint8Array(data)));
}

export interface Opened<Value> {
  readonly value: Value;
  /** Absent if none was needed. */
  readonly passphrase?: string;
}

/** Systems compose accents differently, and OpenSSL before 1.1 took each byte for a letter. */
function spellingsOf(passphrase: string): string[] {
  const forms = [passphrase, passphrase.normalize('NFC'), passphrase.normalize('NFD')];
  return [...new Set([...forms, byteString(utf8(passphrase))])];
}

/** Tries the passphrase, and then the two forms of an empty one. */
export async function openWith<Value>(
  passphrase: string | undefined,
  attempt: (password: string | null) => Promise<Value | undefined>,
): Promise<Opened<Value>> {
  for (const password of [...(passphrase ? spellingsOf(passphrase) : []), '', null]) {
    const value = await attempt(password);
    if (value !== undefined) return { value, passphrase: password ? passphrase : undefined };
  }
  throw passphrase
    ? new MailError('wrong-passphrase', 'The passphrase is wrong for this file.')
    : new MailError('file-passphrase-needed', 'This file needs its passphrase.');
}
