import { isOwn, isUsable, keysFor, type KeyRecord, type KeyUse } from './key-record';
import type { SecurityMethod } from './protector';

/** The method that takes the other kind of key. */
export function otherMethod(method: SecurityMethod): SecurityMethod {
  return method === 'smime' ? 'pgpmime' : 'smime';
}

/** The preferred method, unless the sender has a key only for the other. */
export function methodFor(
  records: readonly KeyRecord[],
  { sender, preferred, use }: { sender: string; preferred: SecurityMethod; use: KeyUse },
  now: Date,
): SecurityMethod {
  const hasKey = (method: SecurityMethod): boolean =>
    keysFor(records, sender, method).some((key) => isOwn(key) && isUsable(key, use, now));
  return [preferred, otherMethod(preferred)].find(hasKey) ?? preferred;
}
