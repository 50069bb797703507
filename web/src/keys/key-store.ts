import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { settings } from '../settings/settings.svelte';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { mailWorker } from '../worker/client';

/** Newest first. */
export async function listKeys(): Promise<KeyRecord[]> {
  const records = await (await database()).getAll('keys');
  return records.sort((a, b) => b.created - a.created);
}

export async function saveKey(record: KeyRecord): Promise<void> {
  await (await database()).put('keys', record);
  // The worker may hold an older version of the key.
  await lockKeys(record.fingerprint);
}

export async function deleteKey({ fingerprint }: KeyRecord): Promise<void> {
  await (await database()).delete('keys', fingerprint);
  await lockKeys(fingerprint);
}

export async function unlockKey(record: KeyRecord, passphrase: string): Promise<void> {
  await mailWorker().unlockKey(record, passphrase, settings().unlockMinutes);
  announceChange();
}

export async function lockKeys(fingerprint?: string): Promise<void> {
  await mailWorker().lockKeys(fingerprint);
  announceChange();
}
