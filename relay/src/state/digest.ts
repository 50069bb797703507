import { createHash } from 'node:crypto';

/** A name of fixed length for stored things, from which the parts cannot be read back. */
export function digest(parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
}
