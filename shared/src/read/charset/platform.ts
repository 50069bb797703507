export const WESTERN = 'windows-1252';

/** For charsets on which Node and browsers agree. Throws if the platform has no such decoder. */
export function decodeOnPlatform(bytes: Uint8Array, charset: string): string {
  const decoder = new TextDecoder(charset);
  if (charset === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, Node 20 takes a short cut that reads Windows-1252 as ISO-8859-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

export function validUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return undefined;
  }
}

export function utf8OrWestern(bytes: Uint8Array): string {
  return validUtf8(bytes) ?? decodeOnPlatform(bytes, WESTERN);
}

export function hasUtf8Mark(bytes: Uint8Array): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** By the byte-order mark or, without one, by the zero byte that each ASCII character brings. */
export function utf16Form(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1024);
  const zeros = (side: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= Math.max(1, start.length / 8)) return undefined;
  if (odd > even * 8) return 'utf-16le';
  return even > odd * 8 ? 'utf-16be' : undefined;
}
