import { isOwn, keysFor, type KeyRecord } from '../security/key-record';
import type { Identity } from './identity';
import { identityWith } from './own-address';

/**
 * The keyring without the sender's own keys that rival the one their identity names. A choice that
 * is deleted, revoked or made for another address counts as none.
 */
export function withChosenKey(
  records: readonly KeyRecord[],
  sender: string,
  identities: readonly Identity[],
): KeyRecord[] {
  const fingerprint = identityWith(sender, identities)?.key;
  const own = keysFor(records.filter(isOwn), sender);
  const chosen = own.find((record) => record.fingerprint === fingerprint && !record.revoked);
  // A key that only signs still needs its companion that encrypts.
  const isRival = ({ kind, usage = ['sign', 'encrypt'] }: KeyRecord): boolean =>
    kind === chosen?.kind && usage.some((use) => chosen.usage?.includes(use) ?? true);
  const rivals = new Set(own.filter((record) => record !== chosen && isRival(record)));
  return records.filter((record) => !rivals.has(record));
}
