import type { Draft } from '@sealwax/shared/draft/draft';
import { database } from './database';
import { announceChange } from './changes.svelte';

export interface DraftRecord {
  readonly id: string;
  readonly draft: Draft;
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

/** Stores the draft together with the files that are new in it, or nothing at all. */
export async function saveDraft(
  record: DraftRecord,
  newFiles: ReadonlyMap<string, Blob> = new Map(),
): Promise<void> {
  const transaction = (await database()).transaction(['drafts', 'files'], 'readwrite');
  const files = transaction.objectStore('files');
  const writes = [
    transaction.objectStore('drafts').put(record),
    ...[...newFiles].map(([fileId, blob]) => files.put(blob, [record.id, fileId])),
  ];
  // Without this, a page that is closing never gets to commit.
  transaction.commit();
  await Promise.all([transaction.done, ...writes]);
  announceChange();
}

export async function loadFile(draftId: string, fileId: string): Promise<Blob | undefined> {
  return (await database()).get('files', [draftId, fileId]);
}

/** Deletes the files that were taken out of a draft, once no undo can bring them back. */
export async function pruneFiles({ id, draft }: DraftRecord): Promise<void> {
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
  announceChange();
}
