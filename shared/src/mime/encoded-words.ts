import { LIMITS } from '../protocol/limits';
import { base64Text } from './base64';
import { hex, utf8 } from './bytes';
import { cutToFit, formatField, roomAfter, splitWords, withoutControls, WORD_ROOM } from './field';

const OVERHEAD = '=?UTF-8?Q??='.length;

/** The headers that every reader decodes, so that a long word in them can be cut by encoding it. */
const PROSE_HEADER = /^(?:subject|comments|organization|summary|content-description)$/i;

/** Writes each UTF-8 byte of what `unsafe` matches as the mark and two hex digits. */
export function escapeBytes(text: string, unsafe: RegExp, mark: string): string {
  return text.replace(unsafe, (run) => Array.from(utf8(run), (byte) => mark + hex(byte)).join(''));
}

/** Leaves only what is safe everywhere, even in a name (RFC 2047 section 5, rule 3). */
function encodeQ(text: string): string {
  return escapeBytes(text, /[^A-Za-z0-9!*+/ -]+/g, '=').replaceAll(' ', '_');
}

/** Text that only looks like an encoded word must be encoded too, or readers would decode it. */
export function needsEncoding(text: string): boolean {
  return /[^\t -~]|=\?/.test(text);
}

/** RFC 2047. Each word holds whole characters and fits its room. */
export function encodeWords(text: string, firstRoom = WORD_ROOM, laterRoom = WORD_ROOM): string[] {
  const room = (index: number): number => (index === 0 ? firstRoom : laterRoom) - OVERHEAD;
  if (encodeQ(text).length <= (utf8(text).length * 4) / 3 + 4) {
    return cutToFit(text, (character) => encodeQ(character).length, room).map(
      (piece) => `=?UTF-8?Q?${encodeQ(piece)}?=`,
    );
  }
  return cutToFit(
    text,
    (character) => utf8(character).length,
    (index) => Math.floor(room(index) / 4) * 3,
  ).map((piece) => `=?UTF-8?B?${base64Text(utf8(piece))}?=`);
}

/** A field of free text. Plain words at either end, such as `Re:` and a list's tag, stay legible. */
export function formatTextField(name: string, value: string): string {
  const words = splitWords(withoutControls(value).trim());
  const slack = PROSE_HEADER.test(name) ? 0 : LIMITS.lineBytes - WORD_ROOM - 1;
  const roomAt = (index: number): number => (index === 0 ? roomAfter(name) : WORD_ROOM);
  const mustEncode = (word: string, index: number): boolean =>
    needsEncoding(word) || word.length > roomAt(index) + slack;
  const first = words.findIndex(mustEncode);
  if (first === -1) return formatField(name, words);
  const end = words.findLastIndex(mustEncode) + 1;
  const encoded = encodeWords(words.slice(first, end).join(' '), roomAt(first));
  return formatField(name, words.slice(0, first).concat(encoded, words.slice(end)));
}
