import { addressKey } from '../../identity/address-key';
import type { KeyRecord, KeySource } from '../key-record';

/** Reads keys or certificates. `refused` says why each other one was left out. */
export type KeyReader = (
  bytes: Uint8Array,
) => Promise<{ records: readonly KeyRecord[]; refused: readonly { message: string }[] }>;

export function holdsAddress({ addresses }: KeyRecord, address: string): boolean {
  const wanted = addressKey(address);
  return addresses.some((held) => addressKey(held) === wanted);
}

/** What others send can be a correspondent's key, but never the user's own, nor a root. */
export function isCorrespondentKey(record: KeyRecord): boolean {
  return record.secretArmor === undefined && !(record.kind === 'x509' && record.authority);
}

/** A source speaks for one address, so the key is not taken for any other that it claims. */
export function boundTo(record: KeyRecord, address: string, source: KeySource): KeyRecord {
  const held = record.addresses.filter((other) => addressKey(other) === addressKey(address));
  return { ...record, addresses: held.length > 0 ? held : [address], source };
}

/** The other keys in use for the record's addresses. */
export function rivalsOf(record: KeyRecord, known: readonly KeyRecord[]): KeyRecord[] {
  return known.filter(
    (other) =>
      other.kind === record.kind &&
      other.fingerprint !== record.fingerprint &&
      other.trust !== 'pending' &&
      record.addresses.some((address) => holdsAddress(other, address)),
  );
}
