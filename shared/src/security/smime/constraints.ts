import { Integer } from 'asn1js';
import type { Certificate } from 'pkijs';
import { children, encode, hasTag, numberOf, octetsOf, oidOf, parse, type Node } from './asn1-tree';
import { KEY_TYPES, MAIL_PURPOSES } from './certificate';
import { bitsOf, extensionOf, keyTypeOf } from './cms';
import { compareBytes } from './der';
import type { Link } from './trust';

// What a certificate's extensions forbid (RFC 5280 section 4.2.1). Each fault ends a sentence.

const EXTENSIONS = {
  keyUsage: '2.5.29.15',
  alternativeName: '2.5.29.17',
  basicConstraints: '2.5.29.19',
  nameConstraints: '2.5.29.30',
  policies: '2.5.29.32',
  purposes: '2.5.29.37',
};
const SIGNS_CERTIFICATES = 0x04;
const [RFC822_NAME, DIRECTORY_NAME] = [1, 4];
const SHORTEST_RSA = 2048;

export function keyFault(certificate: Certificate): string | undefined {
  const unknown = certificate.extensions?.find(
    ({ critical, extnID }) => critical && !Object.values(EXTENSIONS).includes(extnID),
  );
  if (unknown) return `has a critical extension that is not supported (${unknown.extnID})`;
  if (keyTypeOf(certificate) !== KEY_TYPES.rsa) return undefined;
  const [modulus] = children(parse(bitsOf(certificate.subjectPublicKeyInfo.subjectPublicKey)));
  const isShort =
    modulus instanceof Integer && 8 * modulus.valueBlock.valueHexView.length < SHORTEST_RSA;
  return isShort ? `has an RSA key of fewer than ${SHORTEST_RSA} bits` : undefined;
}

function addressIsWithin(address: string, base: Node): boolean {
  const [name, limit] = [
    address.toLowerCase(),
    new TextDecoder().decode(octetsOf(base)).toLowerCase(),
  ];
  if (limit.indexOf('@') > 0) return name === limit;
  return name.endsWith(/^[.@]|^$/.test(limit) ? limit : `@${limit}`);
}

function subjectIsWithin({ subject }: Certificate, base: Node): boolean {
  const parts = children(parse(new Uint8Array(subject.valueBeforeDecode))).map(encode);
  return children(children(base)[0]).every(
    (part, index) => compareBytes(encode(part), parts[index] ?? new Uint8Array()) === 0,
  );
}

function namesAreAllowed(constraints: Node, { record, certificate }: Link): boolean {
  const basesOf = (tag: number, kind: number): Node[] =>
    children(constraints)
      .filter((node) => hasTag(node, tag))
      .flatMap(children)
      .flatMap((subtree) => children(subtree).slice(0, 1))
      .filter((base) => hasTag(base, kind));
  function allows(kind: number, isWithin: (base: Node) => boolean): boolean {
    const [permitted, excluded] = [basesOf(0, kind), basesOf(1, kind)];
    return (permitted.length === 0 || permitted.some(isWithin)) && !excluded.some(isWithin);
  }
  return (
    record.addresses.every((address) =>
      allows(RFC822_NAME, (base) => addressIsWithin(address, base)),
    ) && allows(DIRECTORY_NAME, (base) => subjectIsWithin(certificate, base))
  );
}

/** `below` runs from the signer up to the certificate that this one issued. */
export function constraintFault(
  { record, certificate }: Link,
  below: readonly Link[],
): string | undefined {
  const usage = extensionOf(certificate, EXTENSIONS.keyUsage);
  if (!record.authority || (usage && !((bitsOf(usage)[0] ?? 0) & SIGNS_CERTIFICATES))) {
    return 'may not issue certificates';
  }
  const purposes = extensionOf(certificate, EXTENSIONS.purposes);
  if (purposes && !children(purposes).some((purpose) => MAIL_PURPOSES.includes(oidOf(purpose)))) {
    return 'may not issue certificates for mail';
  }
  const basic = extensionOf(certificate, EXTENSIONS.basicConstraints);
  const depth = basic && children(basic).find((node) => node instanceof Integer);
  if (depth && below.length - 1 > numberOf(depth)) return 'may not appoint other authorities';
  const names = extensionOf(certificate, EXTENSIONS.nameConstraints);
  return names && !below.every((link) => namesAreAllowed(names, link))
    ? 'may not issue certificates for this name'
    : undefined;
}
