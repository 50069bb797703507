import { addressKey } from '../identity/address-key';
import { isMadeFor, isOwn, type KeyRecord } from './key-record';

/** One issuer often gives a person a certificate for signing and another for encrypting. */
function complement(a: KeyRecord, b: KeyRecord): boolean {
  if (a.kind !== 'x509' || b.kind !== 'x509' || a.issuer !== b.issuer) return false;
  return !(['sign', 'encrypt'] as const).some((use) => isMadeFor(a, use) && isMadeFor(b, use));
}

/** The accepted keys that the record would compete with for one of the addresses. */
export function rivalsOf(
  known: readonly KeyRecord[],
  record: KeyRecord,
  addresses = record.addresses,
): KeyRecord[] {
  const claimed = new Set(addresses.map(addressKey));
  return known.filter(
    (other) =>
      other.kind === record.kind &&
      other.fingerprint !== record.fingerprint &&
      other.trust !== 'pending' &&
      !complement(other, record) &&
      other.addresses.some((address) => claimed.has(addressKey(address))),
  );
}

function merge(known: readonly KeyRecord[], stored: KeyRecord, incoming: KeyRecord): KeyRecord {
  const isNewer =
    Boolean(stored.revoked) === Boolean(incoming.revoked)
      ? (incoming.updated ?? 0) >= (stored.updated ?? 0)
      : incoming.revoked;
  const newest = isNewer ? incoming : stored;
  const secretArmor = incoming.secretArmor ?? stored.secretArmor;
  const isMine = secretArmor !== undefined;
  // A known key must not take over someone else's address by adding a user id.
  const mayName = (address: string): boolean =>
    isMine ||
    stored.trust === 'pending' ||
    stored.addresses.includes(address) ||
    rivalsOf(known, stored, [address]).length === 0;
  return {
    ...newest,
    addresses: newest.addresses.filter(mayName),
    secretArmor,
    trust: isMine ? undefined : stored.trust,
    source: incoming.source === 'imported' && stored.source !== 'made' ? 'imported' : stored.source,
  };
}

/**
 * The record to store for a key that arrives. A known fingerprint takes up revocations and renewals
 * and keeps its secret and trust. Another key for a known address is `pending`.
 */
export function admitKey(known: readonly KeyRecord[], incoming: KeyRecord): KeyRecord {
  const stored = known.find(({ fingerprint }) => fingerprint === incoming.fingerprint);
  if (stored) return merge(known, stored, incoming);
  const waits = !isOwn(incoming) && rivalsOf(known, incoming).length > 0;
  return { ...incoming, trust: waits ? 'pending' : undefined };
}

/** The records that change when the user puts a key in use, in place of its rivals. */
export function acceptKey(
  known: readonly KeyRecord[],
  record: KeyRecord,
  trust?: 'verified',
): KeyRecord[] {
  const replaced = rivalsOf(known, record).filter((rival) => !isOwn(rival));
  return [{ ...record, trust }, ...replaced.map((old) => ({ ...old, trust: 'replaced' as const }))];
}
