import { Integer, Null, OctetString, Sequence } from 'asn1js';
import type { Certificate } from 'pkijs';
import { MailError } from '../../mail-error';
import {
  children,
  encode,
  hasTag,
  integer,
  octets,
  octetsOf,
  oid,
  oidOf,
  parse,
  sequence,
  type Bytes,
  type Node,
} from './asn1-tree';
import { KEY_TYPES } from './certificate';
import { CURVES } from './curves';

/** Turns PKCS#1, SEC 1 and either version of PKCS#8 into the PKCS#8 that WebCrypto takes. */
export function toPkcs8(der: Uint8Array): Bytes {
  const fields = children(parse(der));
  const [, second, third] = fields;
  const wrap = (algorithm: Sequence, key: Uint8Array): Bytes =>
    encode(sequence(integer(0), algorithm, octets(key)));
  if (second instanceof Sequence) return wrap(second, octetsOf(third));
  if (second instanceof Integer) return wrap(sequence(oid(KEY_TYPES.rsa), new Null()), der);
  if (!(second instanceof OctetString)) throw new Error('Expected a private key');
  const curve = children(fields.find((field) => hasTag(field, 0)));
  return wrap(sequence(oid(KEY_TYPES.ec), ...curve), der);
}

type Import = [Algorithm | RsaHashedImportParams | EcKeyImportParams, KeyUsage];

function importFor(algorithm: Node, name: string): Import {
  const [id, parameters] = children(algorithm);
  const type = oidOf(id);
  if (type === KEY_TYPES.rsa) return [{ name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' }, 'sign'];
  if (type === KEY_TYPES.ed25519) return [{ name: 'Ed25519' }, 'sign'];
  if (type === KEY_TYPES.x25519) return [{ name: 'X25519' }, 'deriveBits'];
  const isNamedCurve = type === KEY_TYPES.ec && !(parameters instanceof Sequence);
  const kind = isNamedCurve ? oidOf(parameters) : type;
  const namedCurve = CURVES[kind]?.namedCurve;
  if (namedCurve) return [{ name: 'ECDSA', namedCurve }, 'sign'];
  throw new MailError(
    'unsupported-key',
    `${name} is of a kind that is not supported (${kind}). RSA, P-256, P-384, P-521, Ed25519 and X25519 are.`,
  );
}

async function publicPart(importing: Promise<CryptoKey>, { name }: Algorithm): Promise<string> {
  const key = await importing.catch((error: unknown) => {
    if ((error as Error).name !== 'NotSupportedError') throw error;
    throw new MailError(
      'unsupported-key',
      `This browser cannot use ${name} keys for S/MIME. Update it, or use an RSA or P-256 certificate.`,
    );
  });
  const { n, e, crv, x, y } = await crypto.subtle.exportKey('jwk', key);
  return [n, e, crv, x, y].join();
}

/** A text that is the same for a private key and for its certificate. */
export async function pairIdOfKey(pkcs8: Bytes): Promise<string> {
  const [algorithm, use] = importFor(children(parse(pkcs8))[1], 'A private key');
  return publicPart(crypto.subtle.importKey('pkcs8', pkcs8, algorithm, true, [use]), algorithm);
}

/** `name` starts the sentence that refuses a kind of key. */
export async function pairIdOfCertificate(certificate: Certificate, name: string): Promise<string> {
  const spki = encode(certificate.subjectPublicKeyInfo.toSchema());
  const [algorithm] = importFor(children(parse(spki))[0], name);
  return publicPart(crypto.subtle.importKey('spki', spki, algorithm, true, []), algorithm);
}
