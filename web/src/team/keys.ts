import { admitKey, rivalsOf } from '@sealwax/shared/security/admit-key';
import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';

/** What the user has said of the team's keys, by fingerprint. */
export type KeyDecisions = Readonly<Record<string, 'accepted' | 'verified' | 'replaced'>>;

/**
 * A team key for an address that has another key waits until the user accepts it. Where the user
 * holds the same key, that copy stays, and takes up the team's revocation or renewal.
 */
export function withTeamKeys(
  own: readonly KeyRecord[],
  team: readonly KeyRecord[] = [],
  decisions: KeyDecisions = {},
): KeyRecord[] {
  const all = new Map(own.map((record) => [record.fingerprint, record]));
  const inUse = own.filter(({ trust }) => trust !== 'replaced');
  for (const record of team) {
    const twin = all.get(record.fingerprint);
    const decision = decisions[record.fingerprint];
    if (twin) {
      const isNews = record.revoked ? !twin.revoked : (record.updated ?? 0) > (twin.updated ?? 0);
      if (isNews && !isOwn(twin)) all.set(twin.fingerprint, admitKey(own, record));
    } else if (decision) {
      all.set(record.fingerprint, {
        ...record,
        trust: decision === 'accepted' ? undefined : decision,
      });
    } else {
      const waits = rivalsOf(inUse, record).length > 0;
      all.set(record.fingerprint, { ...record, trust: waits ? 'pending' : undefined });
    }
  }
  return [...all.values()];
}

export function withDecisions(
  decisions: KeyDecisions | undefined,
  changed: readonly KeyRecord[],
): KeyDecisions {
  const made = changed.flatMap(({ fingerprint, trust }) =>
    trust === 'pending' ? [] : [[fingerprint, trust ?? 'accepted'] as const],
  );
  return { ...decisions, ...Object.fromEntries(made) };
}
