import { Integer, ObjectIdentifier, OctetString, Sequence } from 'asn1js';
import { MailError } from '../../mail-error';
import { decodeBase64 } from '../../read/transfer-decoding';
import { armoredText } from '../openpgp/key-blocks';
import { children, hasTag, oidOf, parse, sourceOf, type Node } from './asn1-tree';
import { decryptPem, openWith, type Opened } from './password-encryption';
import { pemBlocks, type PemBlock } from './pem';
import { readPkcs12 } from './pkcs12';
import { decryptKey } from './secret-key';

const SIGNED_DATA = '1.2.840.113549.1.7.2';
const DATA = '1.2.840.113549.1.7.1';

export interface BlockContents {
  readonly certificates?: Uint8Array[];
  readonly keys?: Opened<Uint8Array>[];
  /** From PKCS#7 or PKCS#12, where authorities come along unasked. */
  readonly isBundle?: boolean;
}

/** The blocks of PEM, or the one block that DER and bare base64 are. */
export function blocksOf(file: Uint8Array): PemBlock[] {
  // The digit 0 is also how DER starts, but no text has a length byte after it.
  const isDer = file[0] === 0x30 && (file[1] ?? 0) >= 0x80;
  const text = isDer ? undefined : armoredText(file, '-----BEGIN ');
  if (text === undefined) return [{ label: '', der: file[0] === 0x30 ? file : decodeBase64(file) }];
  return pemBlocks(text).filter(({ label }) => !/^PGP |PARAMETERS$/.test(label));
}

/** RFC 5652 section 5.1. */
function signedDataCertificates(type: Node, content: Node): Uint8Array[] {
  if (oidOf(type) !== SIGNED_DATA) {
    throw new MailError('not-a-key', 'This is an S/MIME message, not a certificate.');
  }
  const set = children(children(content)[0]).find((field) => hasTag(field, 0));
  return (set ? children(set) : []).filter((node) => node instanceof Sequence).map(sourceOf);
}

/** Tells the formats apart by their shape, since labels and file names are often wrong. */
export async function readBlock(
  { label, der, encryption }: PemBlock,
  passphrase?: string,
): Promise<BlockContents> {
  if (/REQUEST|PUBLIC KEY|CRL|SSH/.test(label)) {
    throw new MailError('not-a-key', `A block marked “${label}” is not a certificate or its key.`);
  }
  if (encryption) {
    const key = await openWith(passphrase, (password) => decryptPem(der, encryption, password));
    return { keys: [key] };
  }
  const root = parse(der);
  const [first, second] = children(root);
  if (first instanceof ObjectIdentifier) {
    return { certificates: signedDataCertificates(first, second), isBundle: true };
  }
  if (!(first instanceof Integer)) {
    if (!(second instanceof OctetString)) return { certificates: [sourceOf(root)] };
    return { keys: [await openWith(passphrase, (password) => decryptKey(root, password))] };
  }
  if (!(second instanceof Sequence) || oidOf(children(second)[0]) !== DATA) {
    return { keys: [{ value: der }] };
  }
  const opened = await readPkcs12(root, passphrase);
  const { certificates, keys } = opened.value;
  return { certificates, keys: keys.map((value) => ({ ...opened, value })), isBundle: true };
}
