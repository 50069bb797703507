import { Integer } from 'asn1js';
import { createCMSECDSASignature, type Certificate } from 'pkijs';
import { children, hasTag, numberOf, parse, type Bytes, type Node } from './asn1-tree';
import { KEY_TYPES } from './certificate';
import {
  algorithmOf,
  curveOf,
  hashOf,
  keyTypeOf,
  lookUp,
  publicKeyOf,
  unsupportedAlgorithm,
} from './cms';
import { id, NULL, sequence } from './der';
import type { Hash } from './old-algorithms';

export interface Scheme {
  readonly name: 'RSASSA-PKCS1-v1_5' | 'RSA-PSS' | 'ECDSA' | 'Ed25519';
  readonly hash: Hash;
  readonly saltLength?: number;
}

export interface Signing extends Scheme {
  readonly digestAlgorithm: Bytes;
  readonly signatureAlgorithm: Bytes;
}

const RSA_PSS = '1.2.840.113549.1.1.10';
const rsa = 'RSASSA-PKCS1-v1_5';

/** Without a hash, the one that the signer states beside it. */
const SCHEMES: Record<string, [Scheme['name'], Hash?]> = {
  [KEY_TYPES.rsa]: [rsa],
  '1.2.840.113549.1.1.5': [rsa, 'SHA-1'],
  '1.2.840.113549.1.1.11': [rsa, 'SHA-256'],
  '1.2.840.113549.1.1.12': [rsa, 'SHA-384'],
  '1.2.840.113549.1.1.13': [rsa, 'SHA-512'],
  [KEY_TYPES.ec]: ['ECDSA'],
  '1.2.840.10045.4.1': ['ECDSA', 'SHA-1'],
  '1.2.840.10045.4.3.2': ['ECDSA', 'SHA-256'],
  '1.2.840.10045.4.3.3': ['ECDSA', 'SHA-384'],
  '1.2.840.10045.4.3.4': ['ECDSA', 'SHA-512'],
  [KEY_TYPES.ed25519]: ['Ed25519', 'SHA-512'],
};

/** A member of the parameters of PSS or OAEP (RFC 4055). */
export function parameterOf(algorithm: Node, tag: number): Node {
  const [, parameters] = children(algorithm);
  const found =
    parameters?.idBlock.isConstructed && children(parameters).find((n) => hasTag(n, tag));
  return found ? children(found)[0] : undefined;
}

export function schemeOf(algorithm: Node, statedHash: Hash = 'SHA-1'): Scheme {
  if (algorithmOf(algorithm) === RSA_PSS) {
    const [hash, salt] = [parameterOf(algorithm, 0), parameterOf(algorithm, 2)];
    const saltLength = salt ? numberOf(salt) : 20;
    return { name: 'RSA-PSS', hash: hash ? hashOf(hash) : 'SHA-1', saltLength };
  }
  const [name, hash = statedHash] = lookUp(SCHEMES, algorithmOf(algorithm));
  return { name, hash };
}

/** The hash is as strong as the key (RFC 5753 section 8, RFC 8419 section 3.1). */
export function signingFor(certificate: Certificate): Signing {
  const type = keyTypeOf(certificate);
  const signing = (name: Scheme['name'], step: number, ...algorithm: Uint8Array[]): Signing => ({
    name,
    hash: (['SHA-256', 'SHA-384', 'SHA-512'] as const)[step] ?? 'SHA-512',
    digestAlgorithm: sequence(id(`2.16.840.1.101.3.4.2.${step + 1}`)),
    signatureAlgorithm: sequence(...algorithm),
  });
  if (type === KEY_TYPES.rsa) return signing(rsa, 0, id(type), NULL);
  if (type === KEY_TYPES.ed25519) return signing('Ed25519', 2, id(type));
  if (type !== KEY_TYPES.ec) throw unsupportedAlgorithm(type);
  const step = ['P-256', 'P-384', 'P-521'].indexOf(curveOf(certificate).namedCurve);
  return signing('ECDSA', step, id(`1.2.840.10045.4.3.${step + 2}`));
}

function keyAlgorithm(scheme: Scheme, certificate: Certificate): Scheme {
  return scheme.name === 'ECDSA' ? { ...scheme, ...curveOf(certificate) } : scheme;
}

export async function sign(
  scheme: Scheme,
  certificate: Certificate,
  pkcs8: Uint8Array,
  data: Bytes,
): Promise<Bytes> {
  const algorithm = keyAlgorithm(scheme, certificate);
  const key = await crypto.subtle.importKey('pkcs8', pkcs8 as Bytes, algorithm, false, ['sign']);
  const signature = await crypto.subtle.sign(scheme, key, data);
  return new Uint8Array(scheme.name === 'ECDSA' ? createCMSECDSASignature(signature) : signature);
}

/** WebCrypto takes the two numbers of ECDSA side by side, each at full width. */
function fixedWidth(signature: Bytes, size: number): Bytes {
  const result = new Uint8Array(2 * size);
  for (const [index, number] of children(parse(signature)).entries()) {
    if (!(number instanceof Integer)) throw new Error('Expected an integer');
    const digits = number.valueBlock.valueHexView;
    const significant = digits.subarray(digits[0] === 0 ? 1 : 0);
    result.subarray(index * size, (index + 1) * size).set(significant, size - significant.length);
  }
  return result;
}

export async function verify(
  scheme: Scheme,
  certificate: Certificate,
  signature: Bytes,
  data: Uint8Array,
): Promise<boolean> {
  const type = keyTypeOf(certificate);
  if (!Object.values(KEY_TYPES).includes(type)) throw unsupportedAlgorithm(type);
  const algorithm = keyAlgorithm(scheme, certificate);
  try {
    const spki = publicKeyOf(certificate);
    const key = await crypto.subtle.importKey('spki', spki, algorithm, false, ['verify']);
    const raw =
      scheme.name === 'ECDSA' ? fixedWidth(signature, curveOf(certificate).size) : signature;
    return await crypto.subtle.verify(scheme, key, raw, data as Bytes);
  } catch {
    // A malformed signature, or one for another kind of key, is a wrong signature.
    return false;
  }
}
