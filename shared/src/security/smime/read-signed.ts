import { Sequence, type AsnType } from 'asn1js';
import { MailError } from '../../mail-error';
import type { CertificateRecord } from '../key-record';
import type { Opened, SignatureCheck } from '../opener';
import { children, hasTag, octetsOf, oidOf, sourceOf, type Bytes, type Node } from './asn1-tree';
import { certificateOf, certificateRecord } from './certificate';
import {
  CONTENT_TYPES,
  digest,
  hashOf,
  identifies,
  readContentInfo,
  unsupportedAlgorithm,
} from './cms';
import { compareBytes, retagged, SET } from './der';
import type { Hash } from './old-algorithms';
import { pemBytes } from './pem';
import { schemeOf, verify } from './signature';
import { trustFault, type Link } from './trust';
import { ATTRIBUTES } from './write-signed';

/** Each costs time, and real mail has a handful. */
const MOST_CERTIFICATES = 50;
const MOST_SIGNERS = 16;
const CHANGED = 'The message was changed after it was signed.';

interface Signed {
  readonly type: string;
  readonly content: Uint8Array;
  readonly pool: readonly Link[];
  readonly now: Date;
}

/** The stored certificates come first, and stand for their copies in the message. */
async function poolOf(set: Node, records: readonly CertificateRecord[]): Promise<Link[]> {
  const nodes = (set ? children(set) : []).filter((node) => node instanceof Sequence);
  const read = await Promise.allSettled(
    nodes.slice(0, MOST_CERTIFICATES).map((node) => certificateRecord(sourceOf(node))),
  );
  const carried = read.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const chain = carried.filter(({ authority }) => authority).map(({ publicArmor }) => publicArmor);
  const pems = [...new Set(records.flatMap((record) => record.chain))];
  const stored = await Promise.all(pems.map((pem) => certificateRecord(pemBytes(pem))));
  const pool = new Map<string, Link>();
  const withChain = carried.map((record) => (record.authority ? record : { ...record, chain }));
  for (const record of [...records, ...withChain, ...stored]) {
    if (pool.has(record.fingerprint)) continue;
    pool.set(record.fingerprint, { record, certificate: certificateOf(record) });
  }
  return [...pool.values()];
}

/** What the signature covers, or undefined if the attributes are for other content. */
async function coveredBytes(
  attributes: Node,
  hash: Hash,
  { type, content }: Signed,
): Promise<Uint8Array | undefined> {
  if (!attributes) return type === CONTENT_TYPES.data ? content : undefined;
  function valueOf(wanted: string): Node {
    const found = children(attributes)
      .map(children)
      .filter(([id]) => oidOf(id) === wanted);
    const values = found.flatMap(([, set]) => children(set));
    return values.length === 1 ? values[0] : undefined;
  }
  const [statedType, stated] = [valueOf(ATTRIBUTES.contentType), valueOf(ATTRIBUTES.messageDigest)];
  if (!statedType || !stated || oidOf(statedType) !== type) return undefined;
  const isSame = compareBytes(octetsOf(stated), await digest(hash, content)) === 0;
  return isSame ? retagged(SET, sourceOf(attributes)) : undefined;
}

async function checkSigner(info: AsnType, signed: Signed): Promise<SignatureCheck> {
  const [, identifier, digestAlgorithm, ...rest] = children(info);
  const attributes = rest[0] && hasTag(rest[0], 0) ? rest.shift() : undefined;
  const [algorithm, value] = rest;
  // A renewed certificate may have the key identifier of the old one.
  const candidates = signed.pool.filter(({ certificate }) => identifies(identifier, certificate));
  const signer = candidates[0]?.record;
  if (!signer) {
    return {
      status: 'unknown-key',
      reason: 'The signer’s certificate is neither in the message nor among yours.',
    };
  }
  try {
    const hash = hashOf(digestAlgorithm);
    const scheme = schemeOf(algorithm, hash);
    const covered = await coveredBytes(attributes, hash, signed);
    const signature: Bytes = octetsOf(value);
    let check: SignatureCheck = { status: 'invalid', signer, reason: CHANGED };
    for (const link of candidates) {
      if (!covered || !(await verify(scheme, link.certificate, signature, covered))) continue;
      const reason = [hash, scheme.hash].includes('SHA-1')
        ? 'The signature relies on SHA-1, which can be forged.'
        : await trustFault(link, signed.pool, signed.now);
      if (!reason) return { status: 'valid', signer: link.record };
      check = { status: 'untrusted', signer: link.record, reason };
    }
    return check;
  } catch (error) {
    if (error instanceof MailError) return { status: 'unknown-key', signer, reason: error.message };
    throw error;
  }
}

/** RFC 5652 section 5.6. `detached` is checked in place of any content inside. */
export async function readSigned(
  bytes: Uint8Array,
  records: readonly CertificateRecord[],
  now: Date,
  detached?: Uint8Array,
): Promise<Opened> {
  const { type: outerType, fields } = readContentInfo(bytes);
  if (outerType !== CONTENT_TYPES.signed) throw unsupportedAlgorithm(outerType);
  const [type, inside] = children(fields[2]);
  const infos = children(fields.at(-1));
  if (infos.length === 0) throw new MailError('damaged', 'The signature names no signer.');
  if (infos.length > MOST_SIGNERS) {
    throw new MailError('damaged', `The message has more than ${MOST_SIGNERS} signatures.`);
  }
  const content = detached ?? octetsOf(children(inside)[0]);
  const pool = await poolOf(
    fields.find((node) => hasTag(node, 0)),
    records,
  );
  const signed = { type: oidOf(type), content, pool, now };
  return { content, signatures: await Promise.all(infos.map((info) => checkSigner(info, signed))) };
}
