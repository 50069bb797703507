import { decode, plainKey } from '../config/config-file';

function valueAt(object: unknown, key: string): unknown {
  return Object.entries(object ?? {}).find(([written]) => plainKey(written) === key)?.[1];
}

function identitiesIn(bytes: Uint8Array): unknown[] {
  try {
    const entries = valueAt(JSON.parse(decode(bytes)), 'identities');
    return Array.isArray(entries) ? entries : [];
  } catch {
    // The app reads the file in full, and says what is wrong with its form.
    return [];
  }
}

/** A reason for each entry of identities.json that names a server which the relay lacks. */
export function unknownServers(bytes: Uint8Array, names: readonly string[]): string[] {
  // The catcher takes every identity's mail.
  if (names.length === 0) return [];
  return identitiesIn(bytes).flatMap((entry, index) => {
    const server = valueAt(entry, 'server');
    // One with a pattern differs for each user.
    if (typeof server !== 'string' || server.includes('{')) return [];
    if (['', 'default', ...names].includes(server)) return [];
    return `Identity ${index + 1}: “server” is “${server}”, so it cannot send. The relay has: ${names.join(', ')}.`;
  });
}
