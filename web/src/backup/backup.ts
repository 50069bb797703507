import { proxy, wrap, type Remote } from 'comlink';
import { listKeys, withStoredPackets } from '../keys/key-store';
import { loadSettings } from '../settings/settings.svelte';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { isSealed, seal, unseal } from '../storage/sealed';
import type { BackupWorker } from '../worker/backup';
import { tooNew, type Progress } from './cipher';
import { mergeContents, readContents } from './contents';
import type { Contents } from './merge';
import { replaceDeep } from './pack';

interface Task {
  readonly passphrase: string;
  readonly signal: AbortSignal;
  readonly onProgress: Progress;
}

async function inWorker<Result>(
  signal: AbortSignal,
  work: (remote: Remote<BackupWorker>) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('../worker/backup.ts', import.meta.url), { type: 'module' });
  return new Promise<Result>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('Cancelled.')));
    worker.onerror = () =>
      reject(new Error('Backup could not be loaded. Check the connection and try again.'));
    work(wrap<BackupWorker>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}

export async function makeBackup({ passphrase, signal, onProgress }: Task): Promise<Blob> {
  // A device key cannot leave this browser, so what it seals travels under the passphrase alone.
  const stores = await replaceDeep(await readContents(), async (value) =>
    isSealed(value) && value.lock.kind === 'device'
      ? { $unsealed: await unseal(value, 'quietly') }
      : undefined,
  );
  const data = { databaseVersion: (await database()).version, madeAt: Date.now(), stores };
  return inWorker(signal, (remote) => remote.write(data, passphrase, proxy(onProgress)));
}

export async function restoreBackup(
  file: Blob,
  { passphrase, signal, onProgress }: Task,
): Promise<void> {
  const data = await inWorker(signal, (remote) => remote.read(file, passphrase, proxy(onProgress)));
  const { databaseVersion, madeAt, stores } = data as {
    databaseVersion: number;
    madeAt?: number;
    stores: unknown;
  };
  if (databaseVersion > (await database()).version) throw tooNew();
  const backup = (await replaceDeep(stores, (value) =>
    '$unsealed' in value && value.$unsealed instanceof Blob ? seal(value.$unsealed) : undefined,
  )) as Contents;
  for (const row of backup.outbox) row[1] = { ...row[1], restored: { madeAt, ...row[1].restored } };
  const known = await listKeys();
  for (const row of backup.keys)
    row[1] = { ...(await withStoredPackets(row[1], known)), source: row[1].source };
  signal.throwIfAborted();
  await mergeContents(backup);
  await loadSettings();
  announceChange();
}
