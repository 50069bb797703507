import { CR, ENCODED_LINE_LENGTH, isBlank, LF, SPACE, startsWithFrom, utf8 } from './bytes';

const EQUALS = 0x3d;
const HYPHEN = 0x2d;
const DIGITS = utf8('0123456789ABCDEF');

function isLineBreak(bytes: Uint8Array, index: number): boolean {
  return bytes[index] === CR && bytes[index + 1] === LF;
}

function isLiteral(bytes: Uint8Array, index: number): boolean {
  const byte = bytes[index] ?? 0;
  if (isBlank(byte)) return index + 1 < bytes.length && !isLineBreak(bytes, index + 1);
  return byte > SPACE && byte < 0x7f && byte !== EQUALS;
}

/**
 * RFC 2045 section 6.7. Only CRLF is a line break. No line of the result starts with `From ` or
 * ends in a blank (RFC 3156 section 3).
 */
export function encodeQuotedPrintable(bytes: Uint8Array): Uint8Array {
  const output = new Uint8Array(Math.ceil(bytes.length * 3.2) + 3);
  let length = 0;
  let lineStart = 0;
  const endLine = (): void => {
    output[length++] = CR;
    output[length++] = LF;
    lineStart = length;
  };
  for (let index = 0; index < bytes.length; index += 1) {
    if (isLineBreak(bytes, index)) {
      endLine();
      index += 1;
      continue;
    }
    const byte = bytes[index] ?? 0;
    let literal = isLiteral(bytes, index);
    if (length - lineStart + (literal ? 1 : 3) >= ENCODED_LINE_LENGTH) {
      output[length++] = EQUALS;
      endLine();
      // Or a soft break could make a line that looks like a boundary or a signature separator.
      if (byte === HYPHEN) literal = false;
    }
    if (literal && !(length === lineStart && startsWithFrom(bytes, index))) {
      output[length++] = byte;
    } else {
      output[length++] = EQUALS;
      output[length++] = DIGITS[byte >> 4] ?? 0;
      output[length++] = DIGITS[byte & 15] ?? 0;
    }
  }
  return output.subarray(0, length);
}
