import { getHeader } from '../draft/headers';
import { CR, isBlank, LF } from '../mime/bytes';
import type { MimePart } from './original';

const EQUALS = 0x3d;

function digitValues(alphabet: string): Int8Array {
  return Int8Array.from({ length: 256 }, (_, byte) => alphabet.indexOf(String.fromCharCode(byte)));
}

const BASE64 = digitValues('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
const HEX = digitValues('0123456789ABCDEFabcdef').map((value) => (value > 15 ? value - 6 : value));

/** RFC 2045 section 6.8: other characters are ignored. Padding may be missing, or in the middle. */
export function decodeBase64(bytes: Uint8Array): Uint8Array {
  const output = new Uint8Array(Math.ceil(bytes.length * 0.75));
  let [length, bits, held] = [0, 0, 0];
  for (let index = 0; index < bytes.length; index += 1) {
    const byte = bytes[index] ?? 0;
    const value = BASE64[byte] ?? -1;
    if (value >= 0) {
      bits = (bits << 6) | value;
      held += 6;
      if (held >= 8) output[length++] = bits >> (held -= 8);
    } else if (byte === EQUALS) {
      held = 0;
    }
  }
  return output.subarray(0, length);
}

/** Turns `mark` and two hexadecimal digits into a byte. A mark without them stays. */
export function decodeEscapes(bytes: Uint8Array, mark = EQUALS): Uint8Array {
  const output = new Uint8Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index += 1) {
    let byte = bytes[index] ?? 0;
    if (byte === mark) {
      const value = ((HEX[bytes[index + 1] ?? 0] ?? -1) << 4) | (HEX[bytes[index + 2] ?? 0] ?? -1);
      let next = index + 1;
      while (isBlank(bytes[next])) next += 1;
      if (bytes[next] === CR) next += 1;
      if (value >= 0) {
        byte = value;
        index += 2;
      } else if (mark === EQUALS && (bytes[next] === LF || next === bytes.length)) {
        // RFC 2045 section 6.7: a soft line break.
        index = next;
        continue;
      }
    }
    output[length++] = byte;
  }
  return output.subarray(0, length);
}

type Encoded = Pick<MimePart, 'headers' | 'body'>;

export function transferEncodingOf(part: Encoded): string {
  const value = getHeader(part.headers, 'Content-Transfer-Encoding')?.toLowerCase() ?? '';
  if (/quoted.?printable/.test(value)) return 'quoted-printable';
  return /base-?64/.test(value) ? 'base64' : (/[\w-]+/.exec(value)?.[0] ?? '7bit');
}

/** The offset of the first line that cannot be base64, such as a footer that a list added. */
export function base64End(body: Uint8Array): number {
  for (let start = 0; start < body.length;) {
    const end = body.indexOf(LF, start) + 1 || body.length;
    let [strays, gaps] = [0, 0];
    for (let index = start; index < end; index += 1) {
      const byte = body[index] ?? 0;
      if ((BASE64[byte] ?? -1) >= 0 || byte === EQUALS) continue;
      if (byte > 0x20) strays += 1;
      else if (isBlank(byte) && index > start && (body[index + 1] ?? 0) > 0x20) gaps += 1;
    }
    const length = end - start;
    const isProse = gaps > 0 && strays + gaps > Math.max(1, length / 12);
    if (isProse || strays * 4 >= length) return start;
    start = end;
  }
  return body.length;
}

/** The part's content, out of its transfer encoding. */
export function decodedBody(part: Encoded): Uint8Array {
  const encoding = transferEncodingOf(part);
  if (encoding === 'quoted-printable') return decodeEscapes(part.body);
  if (encoding !== 'base64') return part.body;
  const end = base64End(part.body);
  // Some gateways decode a part and leave its label.
  return end === 0 ? part.body : decodeBase64(part.body.subarray(0, end));
}
