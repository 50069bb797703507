import { admitKey } from '@sealwax/shared/security/admit-key';
import type { KeyRecord, KeySource } from '@sealwax/shared/security/key-record';
import { mergedAddresses } from '@sealwax/shared/security/merged-addresses';
import { settings } from '../settings/settings.svelte';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { teamPart, teamRow } from '../team/held';
import { withDecisions, withTeamKeys, type KeyDecisions } from '../team/keys';
import { mailWorker } from '../worker/client';

const DECISIONS = 'teamKeyDecisions';

const lockListeners = new Set<() => void>();
const otherTabs = new BroadcastChannel('sealwax-lock-now');
otherTabs.onmessage = tellLockListeners;

function tellLockListeners(): void {
  for (const listener of lockListeners) listener();
}

/** Calls the listener when Lock now is pressed in any tab. The result stops that. */
export function onLock(listener: () => void): () => void {
  lockListeners.add(listener);
  return () => lockListeners.delete(listener);
}

/** The user's and the team's, newest first. */
export async function listKeys(): Promise<KeyRecord[]> {
  const opened = await database();
  const [own, team, decisions] = await Promise.all([
    opened.getAll('keys'),
    teamPart('keys'),
    opened.get('preferences', DECISIONS) as Promise<KeyDecisions | undefined>,
  ]);
  return withTeamKeys(own, team, decisions).sort((a, b) => b.created - a.created);
}

/**
 * Stores what `change` makes of the known keys, in one transaction, so no other tab interferes.
 * Of a team key, only the user's trust in it is stored.
 */
export async function updateKeys(
  change: (known: readonly KeyRecord[]) => KeyRecord[],
): Promise<KeyRecord[]> {
  const transaction = (await database()).transaction(['keys', 'preferences'], 'readwrite');
  const [keys, rows] = [transaction.objectStore('keys'), transaction.objectStore('preferences')];
  const decisions = (await rows.get(DECISIONS)) as KeyDecisions | undefined;
  const team = (await rows.get(teamRow('keys'))) as KeyRecord[] | undefined;
  const known = withTeamKeys(await keys.getAll(), team, decisions);
  const changed = change(known);
  const teams = changed.filter(({ source }) => source === 'team');
  await Promise.all([
    ...changed.filter(({ source }) => source !== 'team').map((record) => keys.put(record)),
    teams.length > 0 && rows.put(withDecisions(decisions, teams), DECISIONS),
    transaction.done,
  ]);
  const secrets = new Map(known.map((record) => [record.fingerprint, record.secretArmor]));
  for (const { fingerprint, secretArmor } of changed) {
    // The worker may hold an older version of the key.
    const before = secrets.get(fingerprint);
    if (before && before !== secretArmor) await mailWorker().lockKeys(fingerprint);
  }
  announceChange();
  return changed;
}

/** Two copies of an OpenPGP key may each hold subkeys and revocations that the other lacks. */
export async function withStoredPackets(
  record: KeyRecord,
  all: readonly KeyRecord[],
): Promise<KeyRecord> {
  const twin = all.find(({ fingerprint }) => fingerprint === record.fingerprint);
  if (twin?.kind !== 'openpgp') return record;
  const copies = [twin, record];
  if (twin.publicArmor === record.publicArmor) {
    return { ...record, addresses: [...new Set(copies.flatMap(({ addresses }) => addresses))] };
  }
  const file = new Blob([record.secretArmor ?? record.publicArmor]);
  const [merged = record] = (await mailWorker().readKeyFiles([file], { known: [twin] })).records;
  return { ...merged, addresses: mergedAddresses(merged, copies) };
}

/** Stores keys by the rule of `admitKey`, and gives them as they were stored. */
export async function addKeys(
  records: readonly KeyRecord[],
  source: KeySource,
): Promise<KeyRecord[]> {
  const byUser = source === 'made' || source === 'imported';
  const stored = await listKeys();
  const arrivals: KeyRecord[] = [];
  for (const record of records) {
    // Only the user can say that a key is theirs.
    const offered = byUser ? record : { ...record, secretArmor: undefined };
    arrivals.push({ ...(await withStoredPackets(offered, stored)), source });
  }
  return updateKeys((known) => {
    // The keys of a keyring that the user brings do not compete with each other.
    if (byUser) return arrivals.map((record) => admitKey(known, record));
    const admitted: KeyRecord[] = [];
    for (const record of arrivals) admitted.push(admitKey([...admitted, ...known], record));
    // What arrives may hold a revocation that the team's copy lacks, so it is kept.
    return admitted.map((record) => (record.source === 'team' ? { ...record, source } : record));
  });
}

/** A team key cannot be deleted, so it is set aside. */
export async function deleteKey(record: KeyRecord): Promise<void> {
  const { fingerprint, source } = record;
  if (source === 'team') return void (await updateKeys(() => [{ ...record, trust: 'replaced' }]));
  await (await database()).delete('keys', fingerprint);
  await lockKeys(fingerprint);
}

export async function unlockKey(record: KeyRecord, passphrase: string): Promise<void> {
  await mailWorker().unlockKey(record, passphrase, settings().unlockMinutes);
  announceChange();
}

/** Locks one key, or all of them, in every tab. */
export async function lockKeys(fingerprint?: string): Promise<void> {
  await mailWorker().lockKeys(fingerprint);
  if (fingerprint === undefined) {
    tellLockListeners();
    otherTabs.postMessage(null);
  }
  announceChange();
}
