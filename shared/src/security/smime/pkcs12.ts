import { BmpString, Null, Set as SetOf, type AsnType } from 'asn1js';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { CertificateRecord } from '../key-record';
import {
  children,
  encode,
  explicit,
  integer,
  octets,
  octetsOf,
  oid,
  oidOf,
  parse,
  sequence,
  sourceOf,
  type Bytes,
  type Node,
} from './asn1-tree';
import { derivePkcs12, type Hash } from './old-algorithms';
import {
  decryptWithPassword,
  encryptKey,
  HASHES,
  ITERATIONS,
  iterationsOf,
  openWith,
  pbkdf2,
  supported,
  type Opened,
} from './password-encryption';
import { pemBytes } from './pem';
import { decryptKey, unlockCertificate } from './secret-key';

// RFC 7292.

const DATA = '1.2.840.113549.1.7.1';
const ENCRYPTED_DATA = '1.2.840.113549.1.7.6';
const KEY_BAG = '1.2.840.113549.1.12.10.1.1';
const SHROUDED_KEY_BAG = '1.2.840.113549.1.12.10.1.2';
const CERTIFICATE_BAG = '1.2.840.113549.1.12.10.1.3';
const NESTED_BAG = '1.2.840.113549.1.12.10.1.6';
const X509_CERTIFICATE = '1.2.840.113549.1.9.22.1';
const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
const LOCAL_KEY_ID = '1.2.840.113549.1.9.21';
const PBMAC1 = '1.2.840.113549.1.5.14';
const SHA256 = '2.16.840.1.101.3.4.2.1';

export interface Bags {
  readonly certificates: Bytes[];
  readonly keys: Bytes[];
}

/** Content, bags and certificates all have this shape: an identifier, then a value tagged [0]. */
function typed(node: Node): [string, Node] {
  const [id, value] = children(node);
  return [oidOf(id), children(value)[0]];
}

function withType(id: string, value: AsnType, ...attributes: AsnType[]): AsnType {
  return sequence(oid(id), explicit(value), ...attributes);
}

async function hmac(hash: Hash, secret: Bytes, content: Bytes): Promise<Bytes> {
  const key = await crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash }, false, ['sign']);
  return new Uint8Array(await crypto.subtle.sign('HMAC', key, content));
}

async function macMatches(mac: Node, content: Bytes, password: string | null): Promise<boolean> {
  const [digestInfo, salt, count] = children(mac);
  const [algorithm, digest] = children(digestInfo);
  const [id, parameters] = children(algorithm);
  // RFC 9579.
  const [derivation, scheme] = oidOf(id) === PBMAC1 ? children(parameters) : [];
  const hash = supported(HASHES, oidOf(scheme ? children(scheme)[0] : id));
  const iterations = count ? iterationsOf(count) : 1;
  const key = await (derivation
    ? pbkdf2(derivation, password ?? '')
    : derivePkcs12({ password, salt: octetsOf(salt), iterations, hash }, 'mac'));
  return (await hmac(hash, key, content)).join() === octetsOf(digest).join();
}

async function openSafe(safe: Node, password: string | null): Promise<Bytes | undefined> {
  const [type, value] = typed(safe);
  if (type === DATA) return octetsOf(value);
  if (type !== ENCRYPTED_DATA) {
    throw new MailError('unsupported-key', 'This file is locked with a key, not a passphrase.');
  }
  const [, algorithm, data] = children(children(value)[1]);
  return decryptWithPassword(algorithm, octetsOf(data), password);
}

function bagsIn(contents: Node): [string, Node][] {
  return children(contents)
    .map(typed)
    .flatMap((bag) => (bag[0] === NESTED_BAG ? bagsIn(bag[1]) : [bag]));
}

async function openBags(content: Bytes, password: string | null): Promise<Bags | undefined> {
  const bags: Bags = { certificates: [], keys: [] };
  for (const safe of children(parse(content))) {
    const plain = await openSafe(safe, password);
    if (!plain) return undefined;
    for (const [type, value] of bagsIn(parse(plain))) {
      if (type === CERTIFICATE_BAG) {
        const [format, certificate] = typed(value);
        if (format === X509_CERTIFICATE) bags.certificates.push(octetsOf(certificate));
      } else if (type === KEY_BAG || type === SHROUDED_KEY_BAG) {
        const key = type === KEY_BAG ? sourceOf(value) : await decryptKey(value, password);
        if (!key) return undefined;
        bags.keys.push(key);
      }
    }
  }
  return bags;
}

export function readPkcs12(file: Node, passphrase?: string): Promise<Opened<Bags>> {
  const [, safes, mac] = children(file);
  const content = octetsOf(typed(safes)[1]);
  return openWith(passphrase, async (password) =>
    !mac || (await macMatches(mac, content, password)) ? openBags(content, password) : undefined,
  );
}

/** The key, its certificate and its chain, under the key's passphrase. */
export async function exportPkcs12(
  record: CertificateRecord,
  password: string,
  environment: Environment,
): Promise<Uint8Array> {
  const { pkcs8 } = await unlockCertificate(record, password);
  const attribute = (id: string, value: AsnType): AsnType =>
    sequence(oid(id), new SetOf({ value: [value] }));
  const attributes = new SetOf({
    value: [
      attribute(LOCAL_KEY_ID, octets(environment.randomBytes(8))),
      attribute(FRIENDLY_NAME, new BmpString({ value: record.userIds[0] })),
    ],
  });
  const certificate = (pem: string): AsnType => withType(X509_CERTIFICATE, octets(pemBytes(pem)));
  const safe = (...items: AsnType[]): AsnType => withType(DATA, octets(encode(sequence(...items))));
  const content = encode(
    sequence(
      safe(
        withType(CERTIFICATE_BAG, certificate(record.publicArmor), attributes),
        ...record.chain.map((pem) => withType(CERTIFICATE_BAG, certificate(pem))),
      ),
      safe(withType(SHROUDED_KEY_BAG, await encryptKey(pkcs8, password, environment), attributes)),
    ),
  );
  const [salt, hash] = [environment.randomBytes(16), 'SHA-256' as const];
  // With fewer rounds than the key has, the MAC would be the cheaper way to guess the passphrase.
  const key = await derivePkcs12({ password, salt, iterations: ITERATIONS, hash }, 'mac');
  const digest = octets(await hmac(hash, key, content));
  const digestInfo = sequence(sequence(oid(SHA256), new Null()), digest);
  const mac = sequence(digestInfo, octets(salt), integer(ITERATIONS));
  return encode(sequence(integer(3), withType(DATA, octets(content)), mac));
}
