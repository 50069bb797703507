import { isMadeFor, isOwn, isUsable, keysFor, type KeyRecord } from './key-record';
import type { SecurityMethod } from './protector';

export type KeyStatus =
  'found' | 'verified' | 'missing' | 'sign-only' | 'expired' | 'revoked' | 'changed';

export interface RecipientKey {
  readonly status: KeyStatus;
  /** For `changed`, the key that was known before. */
  readonly record?: KeyRecord;
  /** A key for the address that waits for the user to accept or reject it. */
  readonly pending?: KeyRecord;
}

function choose(held: readonly KeyRecord[], now: Date): RecipientKey {
  const pending = held.find((key) => key.trust === 'pending' && isUsable(key, 'encrypt', now));
  const accepted = held.filter(({ trust }) => trust !== 'pending');
  // A replaced key still serves those of its addresses that its successor does not name.
  const current = accepted.filter(({ trust }) => trust !== 'replaced');
  const known = (current.length > 0 ? current : accepted).filter((key) =>
    isMadeFor(key, 'encrypt'),
  );
  const usable = known.filter((key) => isUsable(key, 'encrypt', now));

  // Nobody can stop the user's own mail by sending in a key for the user's address.
  const own = usable.find(isOwn);
  if (own) return { status: 'verified', record: own };

  const verified = usable.find(({ trust }) => trust === 'verified');
  const record = verified ?? usable[0] ?? known[0];
  if (!record) {
    const status = accepted.some((key) => isUsable(key, 'sign', now)) ? 'sign-only' : 'missing';
    return pending ? { status, pending } : { status };
  }
  if (pending) return { status: 'changed', record, pending };
  if (usable.length > 0) return { status: verified ? 'verified' : 'found', record };
  return { status: record.revoked ? 'revoked' : 'expired', record };
}

/** The key to encrypt to: the user's own, else a verified one, else the newest that is valid. */
export function recipientKey(
  records: readonly KeyRecord[],
  address: string,
  method: SecurityMethod,
  now: Date,
): Promise<RecipientKey> {
  return Promise.resolve(choose(keysFor(records, address, method), now));
}
