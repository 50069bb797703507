import type { Attachment, Original } from '../../read/original';
import { autocryptKey } from './read-autocrypt';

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

function isKeyFile({ filename, type, bytes }: Attachment): boolean {
  if (bytes.length > LARGEST_FILE || type.startsWith('message/')) return false;
  // Dropping NUL makes UTF-16 readable too.
  const start = bytes.subarray(0, SNIFFED_BYTES).filter((byte) => byte !== 0);
  if (BEGIN.test(new TextDecoder().decode(start))) return true;
  if (bytes[0] === DER_SEQUENCE) {
    return (
      /\.(?:cer|crt|der|p7b|p7c)$/i.test(filename) || /pkix-cert|x509|-certificates/.test(type)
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

export function carriedKeys(original: Original): CarriedKey[] {
  const { root, headers, attachments, text } = original;
  const own = root.type === 'multipart/report' ? undefined : autocryptKey(headers);
  const files = [
    ...attachments.filter(isKeyFile).map(({ bytes }) => bytes),
    ...armoredBlocks(text),
  ];
  const carried: CarriedKey[] = [
    ...(own ? [{ ...own, source: 'autocrypt' as const }] : []),
    ...files.map((bytes) => ({ bytes, source: 'message' as const })),
  ];
  return carried.slice(0, MOST_CARRIED);
}
