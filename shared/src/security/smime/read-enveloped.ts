import { OctetString, Sequence, Set as AsnSet, type AsnType } from 'asn1js';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import { isOwn, type CertificateRecord } from '../key-record';
import { LockedKeyError } from '../opener';
import { children, hasTag, octetsOf, sourceOf, type Bytes, type Node } from './asn1-tree';
import { certificateOf, type UnlockedCertificate } from './certificate';
import { CONTENT_TYPES, identifies, readContentInfo, unsupportedAlgorithm } from './cms';
import { cbcDecipher, gcmDecipher, type Decipher } from './content-cipher';
import { retagged, SET } from './der';
import { unwrapKey } from './key-agreement';
import { receiveKey } from './key-transport';

interface Recipient {
  readonly identifier: Node;
  open(own: UnlockedCertificate): Promise<Bytes | undefined>;
}

/** Those for a password or a shared secret are left out. */
function recipientsIn(info: AsnType): Recipient[] {
  if (info instanceof Sequence) {
    return [
      { identifier: children(info)[1], open: ({ pkcs8 }) => receiveKey(info, pkcs8 as Bytes) },
    ];
  }
  if (!hasTag(info, 1)) return [];
  return children(children(info).at(-1)).map((entry) => {
    const [name, wrapped] = children(entry);
    return {
      identifier: name instanceof Sequence ? name : children(name)[0],
      open: ({ record, pkcs8 }) => unwrapKey(info, wrapped, certificateOf(record), pkcs8 as Bytes),
    };
  });
}

/** RFC 5083 section 2.1: the tag and the attributes that it covers follow the content. */
function decipherFor(type: string, algorithm: Node, after: readonly AsnType[]): Decipher {
  if (type === CONTENT_TYPES.enveloped) return cbcDecipher(algorithm);
  const attributes = after.find((node) => hasTag(node, 1));
  const covered = attributes ? retagged(SET, sourceOf(attributes)) : new Uint8Array();
  return gcmDecipher(
    algorithm,
    octetsOf(after.find((node) => node instanceof OctetString)),
    covered,
  );
}

export async function readEnveloped(
  bytes: Uint8Array,
  unlocked: readonly UnlockedCertificate[],
  records: readonly CertificateRecord[],
  environment: Environment,
): Promise<Bytes> {
  const { type, fields } = readContentInfo(bytes);
  if (type !== CONTENT_TYPES.enveloped && type !== CONTENT_TYPES.authEnveloped) {
    throw unsupportedAlgorithm(type);
  }
  const [infos, content, ...after] = fields.slice(fields.findIndex((n) => n instanceof AsnSet));
  const [, algorithm, data] = children(content);
  const decipher = decipherFor(type, algorithm, after);
  const recipients = children(infos).flatMap(recipientsIn);
  function recipientFor(record: CertificateRecord): Recipient | undefined {
    const certificate = certificateOf(record);
    return recipients.find(({ identifier }) => identifies(identifier, certificate));
  }

  for (const own of unlocked) {
    const recipient = recipientFor(own.record);
    if (!recipient) continue;
    // RFC 3218 section 2.3.2: a bad key block must look like bad content.
    const decoy = new Uint8Array(environment.randomBytes(decipher.keyLength));
    const key = await recipient.open(own);
    const plain = await decipher.decrypt(
      key?.length === decoy.length ? key : decoy,
      octetsOf(data),
    );
    if (plain) return plain;
    throw new MailError('damaged', 'The encrypted message is damaged or was changed.');
  }
  const locked = records.filter((record) => isOwn(record) && recipientFor(record));
  if (locked.length > 0) throw new LockedKeyError(locked.map(({ fingerprint }) => fingerprint));
  throw new MailError(
    'no-key',
    'This message is encrypted to a certificate whose key you do not have.',
  );
}
