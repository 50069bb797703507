import { sha1 } from '@noble/hashes/legacy.js';
import type { Environment } from '../environment';
import { hex, utf8 } from '../mime/bytes';

const DIGITS = utf8('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
/** Room for 2^36 tries, a thousand times what the most bits need. */
const COUNTER_LENGTH = 6;
const BLOCK = 64;

/** A version 1 stamp: its SHA-1 hash starts with `bits` zero bits. */
export function mintStamp(resource: string, bits: number, environment: Environment): string {
  const day = environment.now().toISOString().slice(2, 10).replaceAll('-', '');
  const salt = Array.from(environment.randomBytes(8), hex).join('');
  const fields = `1:${bits}:${day}:${resource}::${salt}:`;
  // With the counter and SHA-1's nine bytes of padding in one block, a try hashes only that block.
  const used = utf8(fields).length % BLOCK;
  const prefix = fields + '0'.repeat(used + COUNTER_LENGTH + 9 > BLOCK ? BLOCK - used : 0);

  const start = sha1.create().update(utf8(prefix));
  const attempt = sha1.create();
  const counter = new Uint8Array(COUNTER_LENGTH);
  const digest = new Uint8Array(sha1.outputLen);
  const view = new DataView(digest.buffer);
  for (let count = 0; ; count += 1) {
    for (let place = 0, left = count; place < COUNTER_LENGTH; place += 1) {
      counter[place] = DIGITS[left % DIGITS.length] ?? 0;
      left = Math.floor(left / DIGITS.length);
    }
    start._cloneInto(attempt).update(counter).digestInto(digest);
    if (Math.clz32(view.getUint32(0)) >= bits) return prefix + String.fromCharCode(...counter);
  }
}
