import { addressKey } from '../../identity/address-key';
import { isOwn, type KeyRecord, type KeySource } from '../key-record';
import type { KeyFileContents } from '../read-keys';

export type KeyReader = (bytes: Uint8Array) => Promise<KeyFileContents>;

export function holdsAddress({ addresses }: KeyRecord, address: string): boolean {
  const wanted = addressKey(address);
  return addresses.some((held) => addressKey(held) === wanted);
}

/** What others send can be a correspondent's key, but never the user's own, nor a root. */
export function isCorrespondentKey(record: KeyRecord): boolean {
  return !isOwn(record) && !(record.kind === 'x509' && record.authority);
}

/** A source speaks for one address, so the key is not taken for any other that it claims. */
export function boundTo(record: KeyRecord, address: string, source: KeySource): KeyRecord {
  const held = record.addresses.filter((other) => addressKey(other) === addressKey(address));
  return { ...record, addresses: held.length > 0 ? held : [address], source };
}
