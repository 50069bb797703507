import { joinBytes } from '../../read/encoded-text';
import { encode, integer, oid, type Bytes } from './asn1-tree';

// Writes DER around bytes that are already encoded, which must stay as they were signed.

export const SET = 0x31;

export function tagged(tag: number, ...parts: Uint8Array[]): Bytes {
  const size = parts.reduce((sum, { length }) => sum + length, 0);
  const digits = [];
  for (let rest = size; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  const length = size < 0x80 ? [size] : [0x80 | digits.length, ...digits];
  return joined(Uint8Array.of(tag, ...length), ...parts);
}

export const joined = (...parts: Uint8Array[]): Bytes => joinBytes(parts) as Bytes;
export const sequence = (...parts: Uint8Array[]): Bytes => tagged(0x30, ...parts);
export const octets = (bytes: Uint8Array): Bytes => tagged(0x04, bytes);
export const id = (value: string): Bytes => encode(oid(value));
export const number = (value: number): Bytes => encode(integer(value));
export const NULL = Uint8Array.of(0x05, 0);

/** A constructed value with a context tag, as in `[0]`. */
export const field = (tag: number, ...parts: Uint8Array[]): Bytes => tagged(0xa0 | tag, ...parts);

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  const at = a.findIndex((byte, index) => byte !== b[index]);
  return at < 0 ? a.length - b.length : (a[at] ?? 0) - (b[at] ?? -1);
}

/** X.690 section 11.6: the members of a set are in order. */
export const setOf = (...parts: Uint8Array[]): Bytes => tagged(SET, ...parts.sort(compareBytes));

export const retagged = (tag: number, value: Uint8Array): Bytes =>
  joined(Uint8Array.of(tag), value.subarray(1));
