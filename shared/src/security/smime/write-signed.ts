import { utf8 } from '../../mime/bytes';
import type { CertificateRecord } from '../key-record';
import type { Bytes } from './asn1-tree';
import { certificateOf, type UnlockedCertificate } from './certificate';
import { CONTENT_TYPES, contentInfo, digest, issuerAndSerial } from './cms';
import { AES_256_CBC, AES_256_GCM } from './content-cipher';
import { field, id, number, octets, retagged, sequence, setOf, tagged } from './der';
import { pemBytes } from './pem';
import { sign, signingFor } from './signature';

export const ATTRIBUTES = {
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  signingTime: '1.2.840.113549.1.9.5',
  capabilities: '1.2.840.113549.1.9.15',
  encryptionKey: '1.2.840.113549.1.9.16.2.11',
};

export interface SignedOptions {
  readonly signer: UnlockedCertificate;
  /** The certificate that answers should be encrypted to. */
  readonly answerTo?: CertificateRecord;
  readonly now: Date;
  readonly isDetached: boolean;
}

const attribute = (type: string, value: Bytes): Bytes => sequence(id(type), setOf(value));

/** RFC 5652 section 11.3: years have two digits until 2049. */
function time(date: Date): Bytes {
  const text = date.toISOString().replace(/[-:T]|\.\d+/g, '');
  return date.getUTCFullYear() < 2050
    ? tagged(0x17, utf8(text.slice(2)))
    : tagged(0x18, utf8(text));
}

/** RFC 5652 section 5, with the attributes of RFC 8551 section 2.5. */
export async function writeSigned(
  content: Uint8Array,
  { signer, answerTo, now, isDetached }: SignedOptions,
): Promise<{ bytes: Bytes; hash: string }> {
  const certificate = certificateOf(signer.record);
  const signing = signingFor(certificate);
  const data = id(CONTENT_TYPES.data);
  const ciphers = [AES_256_GCM, AES_256_CBC].map((cipher) => sequence(id(cipher)));
  const preference = answerTo && retagged(0xa0, issuerAndSerial(certificateOf(answerTo)));
  const attributes = setOf(
    attribute(ATTRIBUTES.contentType, data),
    attribute(ATTRIBUTES.signingTime, time(now)),
    attribute(ATTRIBUTES.messageDigest, octets(await digest(signing.hash, content))),
    attribute(ATTRIBUTES.capabilities, sequence(...ciphers)),
    ...(preference ? [attribute(ATTRIBUTES.encryptionKey, preference)] : []),
  );
  const signerInfo = sequence(
    number(1),
    issuerAndSerial(certificate),
    signing.digestAlgorithm,
    retagged(0xa0, attributes),
    signing.signatureAlgorithm,
    octets(await sign(signing, certificate, signer.pkcs8, attributes)),
  );
  const carried = [signer.record, ...(answerTo ? [answerTo] : [])].flatMap(
    ({ publicArmor, chain }) => [publicArmor, ...chain],
  );
  const bytes = contentInfo(
    CONTENT_TYPES.signed,
    number(1),
    setOf(signing.digestAlgorithm),
    isDetached ? sequence(data) : sequence(data, field(0, octets(content))),
    retagged(0xa0, setOf(...[...new Set(carried)].map(pemBytes))),
    setOf(signerInfo),
  );
  return { bytes, hash: signing.hash };
}
