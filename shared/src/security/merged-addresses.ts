import { addressKey } from '../identity/address-key';
import type { KeyRecord } from './key-record';

/** Autocrypt binds a key to an address whatever its user ids say (Autocrypt 1.1 section 2.1.1). */
function boundAddresses({ addresses, userIds }: KeyRecord): string[] {
  const named = userIds.map((userId) => addressKey(/<([^<>]*)>/.exec(userId)?.[1] ?? userId));
  return addresses.filter((address) => !named.includes(addressKey(address)));
}

/**
 * The addresses of a key merged from copies. A look-up may have kept only the address that was
 * asked for, so the others stay out; so does one whose user id has since been revoked.
 */
export function mergedAddresses(merged: KeyRecord, copies: readonly KeyRecord[]): string[] {
  const held = new Set(copies.flatMap(({ addresses }) => addresses.map(addressKey)));
  const kept = merged.addresses.filter((address) => held.has(addressKey(address)));
  return [...new Set([...kept, ...copies.flatMap(boundAddresses)])];
}
