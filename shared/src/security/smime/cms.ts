import { fromBER, Sequence, type AsnType, type BitString } from 'asn1js';
import type { Certificate } from 'pkijs';
import { MailError } from '../../mail-error';
import { children, encode, octetsOf, oidOf, parse, type Bytes, type Node } from './asn1-tree';
import { CURVES, type Curve } from './curves';
import { compareBytes, field, id, sequence } from './der';
import type { Hash } from './old-algorithms';
import { HASHES } from './password-encryption';

// What signed and enveloped data have in common (RFC 5652).

export const CONTENT_TYPES = {
  data: '1.2.840.113549.1.7.1',
  signed: '1.2.840.113549.1.7.2',
  enveloped: '1.2.840.113549.1.7.3',
  authEnveloped: '1.2.840.113549.1.9.16.1.23',
};

const UNSUPPORTED_NAMES: Record<string, string> = {
  '1.2.840.113549.2.5': 'MD5',
  '1.2.840.113549.1.1.4': 'RSA with MD5',
  '2.16.840.1.101.3.4.2.4': 'SHA-224',
  '2.16.840.1.101.3.4.2.8': 'SHA3-256',
  '2.16.840.1.101.3.4.2.10': 'SHA3-512',
  '1.2.840.10040.4.1': 'DSA',
  '1.2.840.10040.4.3': 'DSA',
  '2.16.840.1.101.3.4.3.2': 'DSA',
  '1.3.101.113': 'Ed448',
  '1.3.132.0.10': 'secp256k1',
  '1.3.36.3.3.2.8.1.1.7': 'brainpoolP256r1',
  '1.3.14.3.2.7': 'DES',
  '1.2.840.113549.3.2': 'RC2',
  '1.2.392.200011.61.1.1.1.2': 'Camellia-128',
  '1.2.392.200011.61.1.1.1.4': 'Camellia-256',
  '1.2.840.113549.1.9.16.3.6': '3DES key wrap',
  '1.2.840.113549.1.9.16.3.18': 'ChaCha20-Poly1305',
};

export function unsupportedAlgorithm(algorithm: string): MailError {
  const name = UNSUPPORTED_NAMES[algorithm] ?? `the algorithm ${algorithm}`;
  return new MailError(
    'unsupported-algorithm',
    `This message uses ${name}, which is not supported.`,
  );
}

export function lookUp<Value>(table: Record<string, Value>, algorithm: string): Value {
  const value = table[algorithm];
  if (value === undefined) throw unsupportedAlgorithm(algorithm);
  return value;
}

export const algorithmOf = (node: Node): string => oidOf(children(node)[0]);
export const hashOf = (node: Node): Hash => lookUp(HASHES, algorithmOf(node));
export const bitsOf = (node: Node): Bytes =>
  new Uint8Array((node as BitString).valueBlock.valueHexView);

export async function digest(hash: Hash, bytes: Uint8Array): Promise<Bytes> {
  return new Uint8Array(await crypto.subtle.digest(hash, bytes as Bytes));
}

export function contentInfo(type: string, ...fields: Uint8Array[]): Bytes {
  return sequence(id(type), field(0, sequence(...fields)));
}

export function readContentInfo(bytes: Uint8Array): { type: string; fields: AsnType[] } {
  const { offset, result } = fromBER(bytes, {
    parseEmbedded: false,
    copyInput: false,
    maxContentLength: bytes.length,
    // Streaming writers cut the content into pieces, some as small as a line.
    maxNodes: 1_000_000,
  });
  if (offset < 0) throw new Error(result.error);
  const [type, content] = children(result);
  return { type: oidOf(type), fields: children(children(content)[0]) };
}

export function issuerAndSerial({ issuer, serialNumber }: Certificate): Bytes {
  return sequence(new Uint8Array(issuer.valueBeforeDecode), encode(serialNumber));
}

export function extensionOf({ extensions }: Certificate, extension: string): Node {
  const found = extensions?.find(({ extnID }) => extnID === extension);
  return found && parse(found.extnValue.valueBlock.valueHexView);
}

/** Whether an issuer and serial number, or a subject key identifier, names the certificate. */
export function identifies(identifier: Node, certificate: Certificate): boolean {
  if (identifier instanceof Sequence) {
    return compareBytes(encode(identifier), encode(parse(issuerAndSerial(certificate)))) === 0;
  }
  const keyId = extensionOf(certificate, '2.5.29.14');
  return keyId !== undefined && compareBytes(octetsOf(identifier), octetsOf(keyId)) === 0;
}

export const keyTypeOf = (certificate: Certificate): string =>
  certificate.subjectPublicKeyInfo.algorithm.algorithmId;

export const publicKeyOf = (certificate: Certificate): Bytes =>
  encode(certificate.subjectPublicKeyInfo.toSchema());

export function curveOf(certificate: Certificate): Curve {
  return lookUp(CURVES, oidOf(certificate.subjectPublicKeyInfo.algorithm.algorithmParams as Node));
}
