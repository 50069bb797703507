import type { Draft } from '@sealwax/shared/draft/draft';
import { asksEncryption } from '@sealwax/shared/security/requests';
import { announceChange } from './changes.svelte';
import { database } from './database';
import { isSealed, seal, sealData, unseal, type Lock, type Sealed } from './sealed';

export interface DraftRecord {
  readonly id: string;
  /** Sealed, as its files are, from the moment that it asks for encryption. */
  readonly draft: Draft | Sealed;
  readonly savedAt: number;
  /** True until the user turns to another message. The app reopens such a draft at start. */
  readonly inProgress: boolean;
}

/** The id under which the message that a draft answers is kept among its files. */
export const ORIGINAL_FILE = 'original';

export function filesOf(draftId: string): IDBKeyRange {
  // An array sorts after every string.
  return IDBKeyRange.bound([draftId], [draftId, []]);
}

/** Newest first. */
export async function listDrafts(): Promise<DraftRecord[]> {
  const records = await (await database()).getAll('drafts');
  return records.sort((a, b) => b.savedAt - a.savedAt);
}

export async function loadDraft(id: string): Promise<DraftRecord | undefined> {
  return (await database()).get('drafts', id);
}

export function needsSealing(draft: Draft | Sealed): draft is Draft {
  return !isSealed(draft) && asksEncryption(draft.body);
}

/** The new files, and every stored one that is in the clear or under an earlier lock. */
async function sealFiles(
  draftId: string,
  newFiles: ReadonlyMap<string, Blob>,
  lock: Lock,
): Promise<Map<string, Sealed>> {
  const opened = await database();
  const clear = new Map(newFiles);
  for (const key of await opened.getAllKeys('files', filesOf(draftId))) {
    const stored = await opened.get('files', key);
    if (!stored || (isSealed(stored) && stored.lock.id === lock.id)) continue;
    const content = await unseal(stored, 'quietly');
    if (content) clear.set(key[1], content);
  }
  const sealed = new Map<string, Sealed>();
  for (const [fileId, content] of clear) sealed.set(fileId, await seal(content));
  return sealed;
}

async function write(
  record: DraftRecord,
  newFiles: ReadonlyMap<string, Blob | Sealed>,
): Promise<void> {
  const transaction = (await database()).transaction(['drafts', 'files'], 'readwrite');
  const files = transaction.objectStore('files');
  const writes = [
    transaction.objectStore('drafts').put(record),
    ...[...newFiles].map(([fileId, content]) => files.put(content, [record.id, fileId])),
  ];
  // Without this, a page that is closing never gets to commit.
  transaction.commit();
  await Promise.all([transaction.done, ...writes]);
  announceChange('drafts');
}

/**
 * Stores the draft together with the files that are new in it, or nothing at all. Sealing takes
 * time, so a caller must let a save that seals finish before it starts another.
 */
export async function saveDraft(
  record: DraftRecord,
  newFiles: ReadonlyMap<string, Blob> = new Map(),
): Promise<void> {
  if (!needsSealing(record.draft)) return write(record, newFiles);
  const draft = await sealData(record.draft);
  await write({ ...record, draft }, await sealFiles(record.id, newFiles, draft.lock));
}

export async function hasFile(draftId: string, fileId: string): Promise<boolean> {
  return (await (await database()).count('files', [draftId, fileId])) > 0;
}

export async function loadFile(draftId: string, fileId: string): Promise<Blob | undefined> {
  const stored = await (await database()).get('files', [draftId, fileId]);
  return stored && unseal(stored, 'ask');
}

/** Deletes the files that were taken out of a draft, once no undo can bring them back. */
export async function pruneFiles(id: string, draft: Draft): Promise<void> {
  const { store, done } = (await database()).transaction('files', 'readwrite');
  const kept = new Set([ORIGINAL_FILE, ...draft.files.map((file) => file.id)]);
  const unused = (await store.getAllKeys(filesOf(id))).filter(([, fileId]) => !kept.has(fileId));
  await Promise.all([done, ...unused.map((key) => store.delete(key))]);
}

export async function deleteDraft(id: string): Promise<void> {
  const transaction = (await database()).transaction(['drafts', 'files'], 'readwrite');
  await Promise.all([
    transaction.done,
    transaction.objectStore('drafts').delete(id),
    transaction.objectStore('files').delete(filesOf(id)),
  ]);
  announceChange('drafts');
}

/** Deletes the draft and its files, and gives the function that puts them back as they were. */
export async function takeOutDraft(id: string): Promise<() => Promise<void>> {
  const opened = await database();
  const record = await opened.get('drafts', id);
  const files = new Map<string, Blob | Sealed>();
  for (const key of await opened.getAllKeys('files', filesOf(id))) {
    const content = await opened.get('files', key);
    if (content) files.set(key[1], content);
  }
  await deleteDraft(id);
  return async () => record && write(record, files);
}
