import { getHeader, isNamed } from '../../draft/headers';
import type { Attachment, MimePart, Original } from '../../read/original';
import { decodedBody } from '../../read/transfer-decoding';
import { autocryptKey, gossipKeys } from './read-autocrypt';

/** Bytes in a message that look like keys. Telling so takes no cryptography library. */
export interface CarriedKey {
  readonly source: 'autocrypt' | 'gossip' | 'message';
  readonly bytes: Uint8Array;
  /** The one address that an Autocrypt header speaks for. */
  readonly address?: string;
}

const LARGEST_FILE = 2_000_000;
const MOST_CARRIED = 600;
const SNIFFED_BYTES = 16_384;
const BEGIN = /-----BEGIN (?:PGP PUBLIC KEY BLOCK|CERTIFICATE|PKCS7)-----/;
const MARKER = /-----(BEGIN|END) (?:PGP PUBLIC KEY BLOCK|CERTIFICATE)-----/g;
/** The first byte of a public-key packet, in both framings (RFC 9580 section 4.2). */
const PUBLIC_KEY_STARTS = [0x98, 0x99, 0x9a, 0xc6];
const DER_SEQUENCE = 0x30;
const SIGNATURE = /^application\/(?:x-)?pkcs7-signature$/;

function isKeyFile({ filename, type, bytes }: Attachment): boolean {
  if (bytes.length > LARGEST_FILE || type.startsWith('message/')) return false;
  // Dropping NUL makes UTF-16 readable too.
  const start = bytes.subarray(0, SNIFFED_BYTES).filter((byte) => byte !== 0);
  if (BEGIN.test(new TextDecoder().decode(start))) return true;
  if (bytes[0] === DER_SEQUENCE) {
    return (
      /\.(?:cer|crt|der|p7b|p7c)$/i.test(filename) || /pkix-cert|x509|pkcs7-(?:cert|sig)/.test(type)
    );
  }
  return (
    PUBLIC_KEY_STARTS.includes(bytes[0] ?? 0) &&
    (/\.(?:asc|gpg|pgp|key|pub)$/i.test(filename) || type === 'application/pgp-keys')
  );
}

function armoredBlocks(text: string): Uint8Array[] {
  const markers = [...text.matchAll(MARKER)];
  return markers.flatMap((begin, index) => {
    const end = markers[index + 1];
    if (begin[1] !== 'BEGIN' || end?.[1] !== 'END') return [];
    const block = text.slice(begin.index, end.index + end[0].length);
    return [new TextEncoder().encode(block.replace(/^[> \t\u00A0]+/gm, ''))];
  });
}

/** Beside the signer's own certificate, a signature may hold a second one to encrypt to. */
function signatureFiles(root: MimePart): Uint8Array[] {
  const isOpaque = root.parameters['smime-type']?.toLowerCase() === 'signed-data';
  const parts = isOpaque ? [root] : root.children.filter(({ type }) => SIGNATURE.test(type));
  return parts.filter(({ body }) => body.length <= LARGEST_FILE).map(decodedBody);
}

/** Signers' certificates, which also covers a signature inside the encryption. */
function signerFiles({ protection }: Original): Uint8Array[] {
  return (protection?.signatures ?? []).flatMap(({ signer }) =>
    signer?.kind === 'x509'
      ? [new TextEncoder().encode([signer.publicArmor, ...signer.chain].join('\n'))]
      : [],
  );
}

function announcedKeys({ root, headers, protection }: Original): CarriedKey[] {
  if (root.type === 'multipart/report') return [];
  // With protected headers, Autocrypt may stand only outside. The From that counts is still inside.
  const outside = root.headers.filter((header) => isNamed(header, 'Autocrypt'));
  const own = autocryptKey(getHeader(headers, 'Autocrypt') ? headers : [...headers, ...outside]);
  const encryption = protection?.encryption;
  const inner = encryption?.state === 'decrypted' ? encryption.innerHeaders : [];
  return [
    ...(own ? [{ ...own, source: 'autocrypt' as const }] : []),
    ...gossipKeys(inner, headers).map((key) => ({ ...key, source: 'gossip' as const })),
  ];
}

export function carriedKeys(original: Original): CarriedKey[] {
  const files = [
    ...signerFiles(original),
    ...signatureFiles(original.root),
    ...original.attachments.filter(isKeyFile).map(({ bytes }) => bytes),
    ...armoredBlocks(original.text),
  ].map((bytes): CarriedKey => ({ bytes, source: 'message' }));
  return [...announcedKeys(original), ...files].slice(0, MOST_CARRIED);
}
