import { admitKey } from '@sealwax/shared/security/admit-key';
import type { KeyRecord, KeySource } from '@sealwax/shared/security/key-record';
import { mergedAddresses } from '@sealwax/shared/security/merged-addresses';
import { settings } from '../settings/settings.svelte';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { mailWorker } from '../worker/client';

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

/** Newest first. */
export async function listKeys(): Promise<KeyRecord[]> {
  const records = await (await database()).getAll('keys');
  return records.sort((a, b) => b.created - a.created);
}

/** Stores what `change` makes of the stored keys, in one transaction, so no other tab interferes. */
export async function updateKeys(
  change: (known: readonly KeyRecord[]) => KeyRecord[],
): Promise<KeyRecord[]> {
  const transaction = (await database()).transaction('keys', 'readwrite');
  const known = await transaction.store.getAll();
  const changed = change(known);
  await Promise.all([...changed.map((record) => transaction.store.put(record)), transaction.done]);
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
    return admitted;
  });
}

export async function deleteKey({ fingerprint }: KeyRecord): Promise<void> {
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
