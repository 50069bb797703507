import { hash } from 'node:crypto';

/** A name of fixed length for stored things, from which the parts cannot be read back. */
export function digest(parts: readonly string[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64url');
}
