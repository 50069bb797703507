import { MailError } from '../../mail-error';

const BEGIN = '-----BEGIN PGP ';
const MARKER = /-----(BEGIN|END) PGP (?:PUBLIC|PRIVATE|SECRET) KEY BLOCK-----/g;
/** The first byte of a key or signature packet, in both framings (RFC 9580 section 4.2). */
const KEY_PACKET_STARTS = [0x88, 0x89, 0x94, 0x95, 0x96, 0x98, 0x99, 0x9a, 0xc2, 0xc5, 0xc6];
const KEYBOX_OPENPGP_BLOB = 2;

/** Armour is ASCII, so only the width of the characters matters, and not the code page. */
export function armoredText(file: Uint8Array, begin = BEGIN): string | undefined {
  return ['utf-8', 'utf-16le', 'utf-16be']
    .map((encoding) => new TextDecoder(encoding).decode(file))
    .find((text) => text.includes(begin));
}

/** Forgives what mail and editors do to armour: indents, quote marks, blank and joined lines. */
function decodeArmorBody(body: string): Uint8Array {
  const base64 = body
    .split(/[\r\n]/)
    .filter((line) => !line.includes(':'))
    .join('')
    .replace(/[\s>\u200B]/g, '')
    // The padding ends the data. The checksum after it is to be ignored (RFC 9580 section 6.1).
    .replace(/=.*/, '');
  try {
    return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  } catch {
    throw new MailError('damaged-key', 'The key’s text is damaged. Export or copy it again.');
  }
}

function armoredBlocks(text: string): Uint8Array[] {
  const markers = [...text.matchAll(MARKER)];
  return markers.flatMap((marker, index) => {
    if (marker[1] === 'END') return [];
    if (text[marker.index - 1] === ':' && /[\r\n]/.test(text[marker.index - 2] ?? '\n')) {
      throw new MailError(
        'guarded-revocation',
        'This is GnuPG’s spare revocation certificate. To revoke the key for good, remove the colon before “-----BEGIN” and import it again.',
      );
    }
    const end = markers[index + 1];
    if (end?.[1] !== 'END') {
      throw new MailError('damaged-key', 'The key is cut off: its “END PGP” line is missing.');
    }
    return [decodeArmorBody(text.slice(marker.index + marker[0].length, end.index))];
  });
}

function isKeybox(file: Uint8Array): boolean {
  return String.fromCharCode(...file.subarray(8, 12)) === 'KBXf';
}

/** GnuPG's pubring.kbx. A blob starts with its length, its type and where in it the key lies. */
function keyboxBlocks(file: Uint8Array): Uint8Array[] {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const blocks = [];
  for (let at = 0; at + 16 <= file.length; at += Math.max(view.getUint32(at), 16)) {
    if (file[at + 4] !== KEYBOX_OPENPGP_BLOB) continue;
    const start = at + view.getUint32(at + 8);
    blocks.push(file.subarray(start, start + view.getUint32(at + 12)));
  }
  if (blocks.length === 0) throw new MailError('not-a-key', 'This keyring holds no OpenPGP key.');
  return blocks;
}

export function isBinaryKeyFile(file: Uint8Array): boolean {
  return isKeybox(file) || KEY_PACKET_STARTS.includes(file[0] ?? 0);
}

/** The OpenPGP packets of a key file: one run for each armoured block, or the file if binary. */
export function keyBlocks(file: Uint8Array): Uint8Array[] {
  if (isKeybox(file)) return keyboxBlocks(file);
  const text = armoredText(file);
  if (text === undefined && isBinaryKeyFile(file)) return [file];
  const blocks = armoredBlocks(text ?? '');
  if (blocks.length > 0) return blocks;
  throw new MailError(
    'not-a-key',
    text === undefined
      ? 'No OpenPGP key or S/MIME certificate was found in this file.'
      : 'This is an OpenPGP message or signature, not a key.',
  );
}
