export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;

/** RFC 2045 sections 6.7 and 6.8, and RFC 2047 section 2, without the CRLF. */
export const ENCODED_LINE_LENGTH = 76;
/** RFC 5322 section 2.1.1. */
export const PREFERRED_LINE_LENGTH = 78;

const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

export function isBlank(byte: number | undefined): boolean {
  return byte === SPACE || byte === TAB;
}

const FROM = utf8('From ');

/** Mailbox files put `>` before a line that starts so. */
export function startsWithFrom(bytes: Uint8Array, offset: number): boolean {
  return bytes[offset] === FROM[0] && FROM.every((byte, index) => bytes[offset + index] === byte);
}

/** Turns each bare LF into CRLF. */
export function withCrlf(bytes: Uint8Array): Uint8Array {
  const output = new Uint8Array(bytes.length * 2);
  let length = 0;
  for (let index = 0; index < bytes.length; index += 1) {
    const byte = bytes[index] ?? 0;
    if (byte === LF && bytes[index - 1] !== CR) output[length++] = CR;
    output[length++] = byte;
  }
  return output.subarray(0, length);
}
