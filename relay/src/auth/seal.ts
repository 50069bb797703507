import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

export interface Sealer<Value> {
  seal(value: Value, expiresAt: number): string;
  /** Null for anything expired, altered, or sealed for another purpose. */
  unseal(sealed: string, now: number): Value | null;
}

const PREFIX = 'v1.';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export function createSealer<Value>(secret: string, purpose: string): Sealer<Value> {
  const key = Buffer.from(hkdfSync('sha256', secret, purpose, 'sealwax cookie', 32));
  return {
    seal(value, expiresAt) {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv('aes-256-gcm', key, nonce);
      const body = [cipher.update(JSON.stringify({ value, expiresAt })), cipher.final()];
      return PREFIX + Buffer.concat([nonce, ...body, cipher.getAuthTag()]).toString('base64url');
    },
    unseal(sealed, now) {
      const bytes = Buffer.from(sealed.slice(PREFIX.length), 'base64url');
      // The decoder skips stray characters, so only the exact spelling is taken.
      if (sealed !== PREFIX + bytes.toString('base64url')) return null;
      try {
        const nonce = bytes.subarray(0, NONCE_BYTES);
        const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: TAG_BYTES });
        decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
        const body = [decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()];
        const content = JSON.parse(Buffer.concat(body).toString()) as {
          value: Value;
          expiresAt: number;
        };
        return now < content.expiresAt ? content.value : null;
      } catch {
        return null;
      }
    },
  };
}
