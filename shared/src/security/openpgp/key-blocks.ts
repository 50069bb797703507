import { MailError } from '../../mail-error';

const BEGIN = '-----BEGIN PGP ';
const MARKER = /-----(BEGIN|END) PGP (?:PUBLIC|PRIVATE|SECRET) KEY BLOCK-----/g;
/** The first byte of a secret-key or public-key packet, in both framings (RFC 9580 section 4.2). */
const KEY_PACKET_STARTS = [0x94, 0x95, 0x96, 0x98, 0x99, 0x9a, 0xc5, 0xc6];

/** Armour is ASCII, so only the width of the characters matters, and not the code page. */
function armoredText(file: Uint8Array): string | undefined {
  return ['utf-8', 'utf-16le', 'utf-16be']
    .map((encoding) => new TextDecoder(encoding).decode(file))
    .find((text) => text.includes(BEGIN));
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
    const end = markers[index + 1];
    if (end?.[1] !== 'END') {
      throw new MailError('damaged-key', 'The key is cut off: its “END PGP” line is missing.');
    }
    return [decodeArmorBody(text.slice(marker.index + marker[0].length, end.index))];
  });
}

/** The OpenPGP packets of a key file: one run for each armoured block, or the file if binary. */
export function keyBlocks(file: Uint8Array): Uint8Array[] {
  const text = armoredText(file);
  if (text === undefined && KEY_PACKET_STARTS.includes(file[0] ?? 0)) return [file];
  const blocks = armoredBlocks(text ?? '');
  if (blocks.length > 0) return blocks;
  throw new MailError(
    'not-a-key',
    text === undefined
      ? 'No OpenPGP key was found. Export yours with “gpg --armor --export-secret-keys”.'
      : 'This is an OpenPGP message or signature, not a key.',
  );
}
