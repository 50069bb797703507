import { ENCODED_LINE_LENGTH, utf8 } from './bytes';

const ALPHABET = utf8('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const BYTES_PER_LINE = (ENCODED_LINE_LENGTH / 4) * 3;
const CRLF = 0x0d0a;

/** The two characters for each 12 bits, which halves the look-ups. */
const PAIRS = Uint16Array.from(
  { length: 4096 },
  (_, bits) => ((ALPHABET[bits >> 6] ?? 0) << 8) | (ALPHABET[bits & 63] ?? 0),
);

/** The size in base64 of that many bytes, with a CRLF after each line. */
export function base64Size(length: number): number {
  return Math.ceil(length / 3) * 4 + Math.ceil(length / BYTES_PER_LINE) * 2;
}

/** For short values only: no line breaks. */
export function base64Text(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes));
}

function writeLine(source: DataView, from: number, target: DataView, to: number): void {
  for (let group = 0; group < BYTES_PER_LINE / 3; group += 1) {
    const bits = source.getUint32(from + group * 3);
    const characters = ((PAIRS[bits >>> 20] ?? 0) << 16) | (PAIRS[(bits >>> 8) & 0xfff] ?? 0);
    target.setInt32(to + group * 4, characters);
  }
  target.setUint16(to + ENCODED_LINE_LENGTH, CRLF);
}

/** Fills `output`, whose length is `base64Size(bytes.length)`. */
export function writeBase64(bytes: Uint8Array, output: Uint8Array): void {
  const source = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const target = new DataView(output.buffer, output.byteOffset, output.length);
  let from = 0;
  let to = 0;
  // writeLine reads one byte past its line, so the last line is left out even when it is full.
  for (; from + BYTES_PER_LINE < bytes.length; from += BYTES_PER_LINE) {
    writeLine(source, from, target, to);
    to += ENCODED_LINE_LENGTH + 2;
  }
  if (from < bytes.length) output.set(utf8(`${base64Text(bytes.subarray(from))}\r\n`), to);
}
