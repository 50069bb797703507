import type { Draft } from '@sealwax/shared/draft/draft';
import type {
  Envelope,
  Outcome,
  RecipientResult,
  SubmissionResult,
} from '@sealwax/shared/protocol/submission';
import { announceChange } from './changes.svelte';
import { database } from './database';
import { filesOf } from './drafts';

/** A submission with its bytes in a Blob, which is cheap to store and to pass between threads. */
export interface BuiltSubmission extends Envelope {
  readonly content: Blob;
}

export interface Delivery extends BuiltSubmission {
  /** The relay sends at most once for each key. */
  readonly key: string;
  readonly state: 'queued' | 'sending' | Outcome;
  readonly result?: SubmissionResult;
  /** Those whom the server turned down before the user sent it to the others. */
  readonly leftOut?: readonly RecipientResult[];
}

/** A message in the Outbox or in Sent. It has the id of its draft, whose files stay until it is sent. */
export interface OutgoingMessage {
  readonly id: string;
  readonly draft: Draft;
  readonly time: number;
  readonly deliveries: readonly Delivery[];
}

/** Newest first. */
export async function listOutgoing(folder: 'outbox' | 'sent'): Promise<OutgoingMessage[]> {
  const messages = await (await database()).getAll(folder);
  return messages.sort((a, b) => b.time - a.time);
}

export async function loadFromOutbox(id: string): Promise<OutgoingMessage | undefined> {
  return (await database()).get('outbox', id);
}

/** Puts the message in one folder and takes it out of the others, in one durable step. */
export async function moveTo(
  folder: 'drafts' | 'outbox' | 'sent' | 'nowhere',
  message: OutgoingMessage,
): Promise<void> {
  const { id, draft } = message;
  const folders = ['drafts', 'outbox', 'sent'] as const;
  const transaction = (await database()).transaction([...folders, 'files'], 'readwrite', {
    durability: 'strict',
  });
  const record =
    folder === 'drafts' ? { id, draft, savedAt: Date.now(), inProgress: true } : message;
  const writes: Promise<unknown>[] = folders.map((name) => {
    const store = transaction.objectStore(name);
    return name === folder ? store.put(record) : store.delete(id);
  });
  if (folder === 'sent' || folder === 'nowhere') {
    writes.push(transaction.objectStore('files').delete(filesOf(id)));
  }
  await Promise.all([transaction.done, ...writes]);
  announceChange();
}
