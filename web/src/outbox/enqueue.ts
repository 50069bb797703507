import { deliveryOf } from '@sealwax/shared/draft/delivery';
import type { Draft } from '@sealwax/shared/draft/draft';
import { settings } from '../settings/settings.svelte';
import { newId } from '../storage/new-id';
import type { FinishedMessage } from '../worker/build';
import type { Delivery, OutgoingMessage } from './outgoing-message';

/** When a message leaves: at a time, at the user's word, or at once. */
export type Departure = number | 'on-request' | 'now';

export function usualDeparture(): Departure {
  const { queueMail, undoSeconds } = settings();
  if (queueMail) return 'on-request';
  return undoSeconds > 0 ? Date.now() + undoSeconds * 1000 : 'now';
}

/** An article that is saved as a file has no recipient, and is kept in Sent like the rest. */
export function outgoingMessage(
  id: string,
  draft: Draft,
  { submissions, articleFile }: FinishedMessage,
  departure: Departure,
  server: string,
): OutgoingMessage {
  const { options } = deliveryOf(draft);
  const state = departure === 'now' ? 'queued' : 'held';
  const saved: Delivery[] = articleFile
    ? [{ from: '', to: [], content: articleFile, key: newId(), state: 'accepted' }]
    : [];
  return {
    id,
    draft,
    time: Date.now(),
    server,
    due: departure === 'on-request' ? undefined : departure === 'now' ? Date.now() : departure,
    retries: { made: 0, most: settings().retries },
    deliveries: [
      ...saved,
      ...submissions.map((submission): Delivery => ({
        ...submission,
        options,
        key: newId(),
        state,
      })),
    ],
  };
}
