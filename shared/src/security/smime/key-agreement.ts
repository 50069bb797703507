import type { Certificate } from 'pkijs';
import { children, hasTag, octetsOf, sourceOf, type Bytes, type Node } from './asn1-tree';
import { KEY_TYPES } from './certificate';
import {
  algorithmOf,
  bitsOf,
  curveOf,
  digest,
  issuerAndSerial,
  keyTypeOf,
  lookUp,
  publicKeyOf,
  unsupportedAlgorithm,
} from './cms';
import { field, id, joined, number, octets, sequence, tagged } from './der';
import type { Hash } from './old-algorithms';

// Ephemeral-static ECDH: RFC 5753 section 3.1, and RFC 8418 for X25519.

interface Derivation {
  readonly hash: Hash;
  readonly isHkdf?: boolean;
}

const X963_SHA256 = '1.3.132.1.11.1';
const HKDF_SHA256 = '1.2.840.113549.1.9.16.3.19';
const AES_256_WRAP = '2.16.840.1.101.3.4.1.45';

const DERIVATIONS: Record<string, Derivation> = {
  '1.3.133.16.840.63.0.2': { hash: 'SHA-1' },
  [X963_SHA256]: { hash: 'SHA-256' },
  '1.3.132.1.11.2': { hash: 'SHA-384' },
  '1.3.132.1.11.3': { hash: 'SHA-512' },
  [HKDF_SHA256]: { hash: 'SHA-256', isHkdf: true },
  '1.2.840.113549.1.9.16.3.20': { hash: 'SHA-384', isHkdf: true },
  '1.2.840.113549.1.9.16.3.21': { hash: 'SHA-512', isHkdf: true },
};

const WRAP_KEY_LENGTHS: Record<string, number> = {
  '2.16.840.1.101.3.4.1.5': 16,
  '2.16.840.1.101.3.4.1.25': 24,
  [AES_256_WRAP]: 32,
};

/** WebCrypto wraps only keys, and one for HMAC may have any length. */
const CARRIER = { name: 'HMAC', hash: 'SHA-256' };

const fourBytes = (value: number): Bytes => Uint8Array.of(0, 0, value >> 8, value & 0xff);

function agreementFor(certificate: Certificate): { name: string; size: number } {
  return keyTypeOf(certificate) === KEY_TYPES.x25519
    ? { name: 'X25519', size: 32 }
    : { name: 'ECDH', ...curveOf(certificate) };
}

async function stretch(
  { hash, isHkdf }: Derivation,
  secret: Bytes,
  { info, salt, length }: { info: Bytes; salt: Bytes; length: number },
): Promise<Bytes> {
  if (isHkdf) {
    const name = 'HKDF';
    const key = await crypto.subtle.importKey('raw', secret, name, false, ['deriveBits']);
    return new Uint8Array(
      await crypto.subtle.deriveBits({ name, hash, salt, info }, key, 8 * length),
    );
  }
  // ANSI X9.63. Two rounds of the shortest hash fill the longest key.
  const rounds = [1, 2].map((round) => digest(hash, joined(secret, fourBytes(round), info)));
  return joined(...(await Promise.all(rounds))).slice(0, length);
}

async function wrappingKey(
  certificate: Certificate,
  { privateKey, publicKey }: CryptoKeyPair,
  use: { derivation: string; wrap: string; wrapAlgorithm: Bytes; nonce?: Bytes },
): Promise<CryptoKey> {
  const [derivation, length] = [
    lookUp(DERIVATIONS, use.derivation),
    lookUp(WRAP_KEY_LENGTHS, use.wrap),
  ];
  const { name, size } = agreementFor(certificate);
  const secret = await crypto.subtle.deriveBits({ name, public: publicKey }, privateKey, 8 * size);
  const info = sequence(
    use.wrapAlgorithm,
    ...(use.nonce ? [field(0, octets(use.nonce))] : []),
    field(2, octets(fourBytes(8 * length))),
  );
  const salt = use.nonce ?? new Uint8Array();
  const key = await stretch(derivation, new Uint8Array(secret), { info, salt, length });
  // Chromium has no AES-192.
  return crypto.subtle
    .importKey('raw', key, 'AES-KW', false, ['wrapKey', 'unwrapKey'])
    .catch(() => {
      throw unsupportedAlgorithm(`AES-${8 * length} key wrap`);
    });
}

/** A KeyAgreeRecipientInfo (RFC 5652 section 6.2.2). */
export async function agreeKey(key: Bytes, certificate: Certificate): Promise<Bytes> {
  const { subtle } = crypto;
  const [type, algorithm] = [keyTypeOf(certificate), agreementFor(certificate)];
  const ephemeral = (await subtle.generateKey(algorithm, true, ['deriveBits'])) as CryptoKeyPair;
  const publicKey = await subtle.importKey('spki', publicKeyOf(certificate), algorithm, true, []);
  const derivation = type === KEY_TYPES.x25519 ? HKDF_SHA256 : X963_SHA256;
  const wrapAlgorithm = sequence(id(AES_256_WRAP));
  const use = { derivation, wrap: AES_256_WRAP, wrapAlgorithm };
  const wrapping = await wrappingKey(certificate, { ...ephemeral, publicKey }, use);
  const carrier = await subtle.importKey('raw', key, CARRIER, true, ['sign']);
  const wrapped = new Uint8Array(await subtle.wrapKey('raw', carrier, wrapping, 'AES-KW'));
  const point = new Uint8Array(await subtle.exportKey('raw', ephemeral.publicKey));
  return field(
    1,
    number(3),
    field(0, field(1, sequence(id(type)), tagged(0x03, Uint8Array.of(0), point))),
    sequence(id(derivation), wrapAlgorithm),
    sequence(sequence(issuerAndSerial(certificate), octets(wrapped))),
  );
}

/** Undefined if the wrapped key fails its check. */
export async function unwrapKey(
  info: Node,
  wrapped: Node,
  certificate: Certificate,
  pkcs8: Bytes,
): Promise<Bytes | undefined> {
  const { subtle } = crypto;
  const fields = children(info);
  const [originator] = children(fields[1]);
  if (!originator || !hasTag(originator, 1)) throw unsupportedAlgorithm('static-static ECDH');
  const algorithm = agreementFor(certificate);
  const pair = {
    publicKey: await subtle.importKey('raw', bitsOf(children(originator)[1]), algorithm, true, []),
    privateKey: await subtle.importKey('pkcs8', pkcs8, algorithm, false, ['deriveBits']),
  };
  const nonce = fields.find((node) => hasTag(node, 1));
  const [, wrap] = children(fields.at(-2));
  const wrapping = await wrappingKey(certificate, pair, {
    derivation: algorithmOf(fields.at(-2)),
    wrap: algorithmOf(wrap),
    wrapAlgorithm: sourceOf(wrap),
    nonce: nonce && octetsOf(children(nonce)[0]),
  });
  return subtle
    .unwrapKey('raw', octetsOf(wrapped), wrapping, 'AES-KW', CARRIER, true, ['sign'])
    .then(
      async (carrier) => new Uint8Array(await subtle.exportKey('raw', carrier)),
      () => undefined,
    );
}
