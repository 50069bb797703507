import type { Draft } from '@sealwax/shared/draft/draft';
import type { Delivery, OutgoingMessage } from '../outbox/outgoing-message';
import { announceChange } from './changes.svelte';
import { database } from './database';
import { filesOf, needsSealing } from './drafts';
import { isSealed, sealData, unsealData } from './sealed';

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
