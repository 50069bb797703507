import { utf8 } from '../../mime/bytes';
import { validUtf8 } from '../../read/charset/platform';
import { joinBytes } from '../../read/encoded-text';
import type { MimePart } from '../../read/original';
import { decodeBase64, decodedBody } from '../../read/transfer-decoding';
import { fromByteString, toByteString } from './byte-string';
import type { Layer } from './layer';

/** Signature, one-pass signature, compressed and literal data (RFC 9580 section 5). */
const UNENCRYPTED_PACKETS = [2, 4, 8, 11];

/** Of alternatives only the plain text is ever shown, so the others cannot add to it. */
function onlyText(part: MimePart): MimePart | undefined {
  const { type, children } = part;
  if (type === 'text/plain' || type === 'application/pgp') return part;
  const [first, second] = children;
  if (type === 'multipart/mixed' && first && !second) return onlyText(first);
  const isPair =
    type === 'multipart/alternative' && children.length === 2 && second?.type === 'text/html';
  return isPair && first?.type === 'text/plain' ? first : undefined;
}

function startsUnencrypted(armor: string): boolean {
  const data = /\n[ \t\r]*\n(\S{4})/.exec(armor.slice(0, 4096))?.[1] ?? '';
  const [header = 0] = decodeBase64(utf8(data));
  return UNENCRYPTED_PACKETS.includes(header & 0x40 ? header & 0x3f : (header >> 2) & 0x0f);
}

function textEntity(content: Uint8Array, label: string, { parameters }: MimePart): Uint8Array {
  // Outside, the label describes the armour, and is often just us-ascii.
  const isUtf8 = !content.includes(0x1b) && validUtf8(content) !== undefined;
  const values = {
    charset: isUtf8 ? 'utf-8' : label,
    format: parameters.format,
    delsp: parameters.delsp,
  };
  const written = Object.entries(values)
    .filter(([, value = '']) => /^[\w.:-]+$/.test(value))
    .map(([name, value]) => `; ${name}=${value}`);
  const head = `Content-Type: text/plain${written.join('')}\r\nContent-Transfer-Encoding: 8bit\r\n\r\n`;
  return joinBytes([utf8(head), content]);
}

/** Inline PGP counts only where one block is all that the message says. */
export function inlineLayerOf(whole: MimePart): Layer | undefined {
  const part = onlyText(whole);
  if (!part) return undefined;
  const body = decodedBody(part);
  const start = toByteString(body.subarray(0, 1024)).trimStart();
  const kind = /^-----BEGIN PGP (SIGNED )?MESSAGE-----/.exec(start);
  if (!kind) return undefined;

  const armor = toByteString(body).trim();
  const isCleartext = kind[1] !== undefined;
  const end = `\n-----END PGP ${isCleartext ? 'SIGNATURE' : 'MESSAGE'}-----`;
  const endsAt = armor.indexOf(end);
  const isCutOff = endsAt === -1 && !isCleartext;
  if (!isCutOff && endsAt !== armor.length - end.length) return undefined;
  const label = /^Charset: (\S+)/m.exec(start)?.[1] ?? part.parameters.charset ?? '';
  return {
    kind: isCleartext || startsUnencrypted(armor) ? 'attached' : 'encrypted',
    method: 'pgp',
    bytes: fromByteString(armor),
    toEntity: (content) => textEntity(content, label, part),
  };
}
