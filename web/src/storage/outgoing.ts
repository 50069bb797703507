import type { Draft } from '@sealwax/shared/draft/draft';
import type {
  Envelope,
  Outcome,
  RecipientResult,
  SubmissionResult,
} from '@sealwax/shared/protocol/submission';
import { announceChange } from './changes.svelte';
import { database } from './database';
import { filesOf, needsSealing } from './drafts';
import { isSealed, sealData, unsealData, type Sealed } from './sealed';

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
  readonly draft: Draft | Sealed;
  readonly time: number;
  readonly deliveries: readonly Delivery[];
  /** In Sent, who got an encrypted message is sealed too, and left out of `deliveries`. */
  readonly sealedDeliveries?: Sealed;
}

/** Newest first. */
export async function listOutgoing(folder: 'outbox' | 'sent'): Promise<OutgoingMessage[]> {
  const messages = await (await database()).getAll(folder);
  return messages.sort((a, b) => b.time - a.time);
}

export async function loadFromOutbox(id: string): Promise<OutgoingMessage | undefined> {
  return (await database()).get('outbox', id);
}

async function storedForm(message: OutgoingMessage, folder: string): Promise<OutgoingMessage> {
  if (folder === 'nowhere') return message;
  const draft = needsSealing(message.draft) ? await sealData(message.draft) : message.draft;
  if (folder !== 'sent' || !isSealed(draft) || message.sealedDeliveries)
    return { ...message, draft };
  return {
    ...message,
    draft,
    sealedDeliveries: await sealData(message.deliveries),
    deliveries: message.deliveries.map(({ key, content, state }) => ({
      key,
      content,
      state,
      from: '',
      to: [],
    })),
  };
}

/** The message as it was before it was stored. Undefined if the user leaves it locked. */
export async function unsealMessage(
  message: OutgoingMessage,
): Promise<(OutgoingMessage & { draft: Draft }) | undefined> {
  const draft = await unsealData(message.draft, 'ask');
  const { sealedDeliveries, ...rest } = message;
  const details =
    draft && (await unsealData<readonly Delivery[]>(sealedDeliveries ?? message.deliveries, 'ask'));
  if (!draft || !details) return undefined;
  const deliveries = message.deliveries.map((delivery, index) => ({
    ...delivery,
    ...details[index],
    content: delivery.content,
  }));
  return { ...rest, draft, deliveries };
}

/** Puts the message in one folder and takes it out of the others, in one durable step. */
export async function moveTo(
  folder: 'drafts' | 'outbox' | 'sent' | 'nowhere',
  message: OutgoingMessage,
): Promise<void> {
  const stored = await storedForm(message, folder);
  const { id, draft } = stored;
  const folders = ['drafts', 'outbox', 'sent'] as const;
  const transaction = (await database()).transaction([...folders, 'files'], 'readwrite', {
    durability: 'strict',
  });
  const record =
    folder === 'drafts' ? { id, draft, savedAt: Date.now(), inProgress: true } : stored;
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
