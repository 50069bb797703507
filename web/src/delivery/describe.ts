import type { NotifyEvent } from '@sealwax/shared/protocol/delivery-options';

const EVENT_WORDS = { success: 'delivery', failure: 'failure', delay: 'delay' } as const;

/** Such as “delivery, failure or delay”. */
export function describeEvents(events: readonly NotifyEvent[]): string {
  const words = events.map((event) => EVENT_WORDS[event]);
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(words);
}
