import {
  AltName,
  BasicConstraints,
  Certificate,
  ExtKeyUsage,
  type RelativeDistinguishedNames,
} from 'pkijs';
import { BitString } from 'asn1js';
import { hex } from '../../mime/bytes';
import type { CertificateRecord, KeyUse } from '../key-record';
import { pemBytes, writePem } from './pem';

export interface UnlockedCertificate {
  readonly record: CertificateRecord;
  readonly pkcs8: Uint8Array;
}

export const KEY_TYPES = {
  rsa: '1.2.840.113549.1.1.1',
  ec: '1.2.840.10045.2.1',
  x25519: '1.3.101.110',
  ed25519: '1.3.101.112',
};

const EMAIL_ADDRESS = '1.2.840.113549.1.9.1';
/** Common name, organisation, unit: the first that is there names the holder. */
const NAME_PARTS = ['2.5.4.3', '2.5.4.10', '2.5.4.11'];
/** Mail protection, and any purpose (RFC 8550 section 4.4.4). */
export const MAIL_PURPOSES = ['1.3.6.1.5.5.7.3.4', '2.5.29.37.0'];
const RFC822_NAME = 1;

export function certificateOf({
  publicArmor,
}: Pick<CertificateRecord, 'publicArmor'>): Certificate {
  return Certificate.fromBER(pemBytes(publicArmor));
}

function extension(certificate: Certificate, id: string): unknown {
  return certificate.extensions?.find(({ extnID }) => extnID === id)?.parsedValue;
}

function valuesOf(name: RelativeDistinguishedNames, id: string): string[] {
  return name.typesAndValues
    .filter(({ type }) => type === id)
    .map(({ value }): unknown => value.valueBlock.value)
    .filter((value) => typeof value === 'string');
}

function nameOf(name: RelativeDistinguishedNames): string | undefined {
  return [...NAME_PARTS, EMAIL_ADDRESS].flatMap((id) => valuesOf(name, id))[0];
}

/** RFC 8550 section 3. */
function addressesOf(certificate: Certificate): string[] {
  const alternative = extension(certificate, '2.5.29.17');
  const listed = (alternative instanceof AltName ? alternative.altNames : [])
    .filter(({ type }) => type === RFC822_NAME)
    .map(({ value }) => String(value));
  return [...new Set([...listed, ...valuesOf(certificate.subject, EMAIL_ADDRESS)])];
}

/** RFC 8550 section 4.4.2. */
function usageOf(certificate: Certificate): KeyUse[] {
  const purposes = extension(certificate, '2.5.29.37');
  const isForMail =
    !(purposes instanceof ExtKeyUsage) ||
    purposes.keyPurposes.some((purpose) => MAIL_PURPOSES.includes(purpose));
  if (!isForMail) return [];
  const keyUsage = extension(certificate, '2.5.29.15');
  const bits = keyUsage instanceof BitString ? (keyUsage.valueBlock.valueHexView[0] ?? 0) : 0xff;
  const [signature, encipherment, agreement] = [0xc0, 0x20, 0x08];
  const type = certificate.subjectPublicKeyInfo.algorithm.algorithmId;
  const usage: KeyUse[] = [];
  if (bits & signature && type !== KEY_TYPES.x25519) usage.push('sign');
  const agrees = type === KEY_TYPES.ec || type === KEY_TYPES.x25519;
  if (type === KEY_TYPES.rsa ? bits & encipherment : agrees && bits & agreement) {
    usage.push('encrypt');
  }
  return usage;
}

function isAuthority(certificate: Certificate): boolean {
  const constraints = extension(certificate, '2.5.29.19');
  if (constraints instanceof BasicConstraints) return constraints.cA;
  // Version 1 has no extensions, and some old roots are of that version.
  return certificate.version === 0 && certificate.subject.isEqual(certificate.issuer);
}

/** `chain` is the DER of the intermediate certificates. */
export async function certificateRecord(
  der: Uint8Array,
  chain: readonly Uint8Array[] = [],
): Promise<CertificateRecord> {
  const bytes = new Uint8Array(der);
  const certificate = Certificate.fromBER(bytes);
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  const addresses = addressesOf(certificate);
  const [address] = addresses;
  const name = nameOf(certificate.subject) ?? address ?? 'Unnamed certificate';
  return {
    format: 1,
    kind: 'x509',
    fingerprint: Array.from(digest, hex).join(''),
    userIds: [address && address !== name ? `${name} <${address}>` : name],
    addresses,
    created: certificate.notBefore.value.getTime(),
    expires: certificate.notAfter.value.getTime(),
    usage: usageOf(certificate),
    publicArmor: writePem('CERTIFICATE', bytes),
    issuer: nameOf(certificate.issuer) ?? 'Unnamed issuer',
    chain: chain.map((link) => writePem('CERTIFICATE', link)),
    authority: isAuthority(certificate),
  };
}
