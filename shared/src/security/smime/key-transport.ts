// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient, so not importable
/// <reference path="./forge-modules.d.ts" />
import type * as Forge from 'node-forge';
import type { Certificate } from 'pkijs';
import { fromByteString, toByteString } from '../unseal/byte-string';
import { children, octetsOf, type Bytes, type Node } from './asn1-tree';
import { KEY_TYPES } from './certificate';
import { algorithmOf, hashOf, issuerAndSerial, publicKeyOf, unsupportedAlgorithm } from './cms';
import { id, NULL, number, octets, sequence } from './der';
import { parameterOf } from './signature';

const RSA_OAEP = '1.2.840.113549.1.1.7';

/** WebCrypto has no PKCS#1 v1.5 encryption, the only kind that every mail program reads. */
async function loadRsa(): Promise<typeof Forge> {
  const [core] = await Promise.all([
    import('node-forge/lib/forge.js') as Promise<{ default: typeof Forge }>,
    import('node-forge/lib/rsa.js') as Promise<unknown>,
  ]);
  return core.default;
}

/** A KeyTransRecipientInfo (RFC 5652 section 6.2.1). */
export async function transportKey(key: Bytes, certificate: Certificate): Promise<Bytes> {
  const { asn1, pki } = await loadRsa();
  const publicKey = pki.publicKeyFromAsn1(asn1.fromDer(toByteString(publicKeyOf(certificate))));
  return sequence(
    number(0),
    issuerAndSerial(certificate),
    sequence(id(KEY_TYPES.rsa), NULL),
    octets(fromByteString(publicKey.encrypt(toByteString(key), 'RSAES-PKCS1-V1_5'))),
  );
}

async function decryptOaep(algorithm: Node, data: Bytes, pkcs8: Bytes): Promise<Bytes | undefined> {
  const [hashId, source] = [parameterOf(algorithm, 0), parameterOf(algorithm, 2)];
  const [name, hash] = ['RSA-OAEP', hashId ? hashOf(hashId) : 'SHA-1'];
  const mask = parameterOf(algorithm, 1);
  const maskHash = mask ? hashOf(children(mask)[1]) : 'SHA-1';
  if (maskHash !== hash) throw unsupportedAlgorithm(`RSA-OAEP with both ${hash} and ${maskHash}`);
  const label = source ? octetsOf(children(source)[1]) : new Uint8Array();
  const key = await crypto.subtle.importKey('pkcs8', pkcs8, { name, hash }, false, ['decrypt']);
  return crypto.subtle.decrypt({ name, label }, key, data).then(
    (plain) => new Uint8Array(plain),
    () => undefined,
  );
}

/** Undefined if the padding is wrong, which the caller must not give away. */
export async function receiveKey(info: Node, pkcs8: Bytes): Promise<Bytes | undefined> {
  const [, , algorithm, encrypted] = children(info);
  const [type, data] = [algorithmOf(algorithm), octetsOf(encrypted)];
  if (type === RSA_OAEP) return decryptOaep(algorithm, data, pkcs8);
  if (type !== KEY_TYPES.rsa) throw unsupportedAlgorithm(type);
  const { asn1, pki } = await loadRsa();
  const key = pki.privateKeyFromAsn1(asn1.fromDer(toByteString(pkcs8)));
  // Some writers drop leading zeros.
  const padded = toByteString(data).padStart(Math.ceil(key.n.bitLength() / 8), '\0');
  try {
    return new Uint8Array(fromByteString(key.decrypt(padded, 'RSAES-PKCS1-V1_5')));
  } catch {
    return undefined;
  }
}
