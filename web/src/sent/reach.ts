import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeaders } from '@sealwax/shared/draft/headers';
import { recipientHeaders } from '@sealwax/shared/draft/kind';
import { addressKey } from '@sealwax/shared/identity/address-key';
import { recipientsOf } from '../drafts/summary';
import type { Delivery } from '../outbox/outgoing-message';

export interface Reach {
  /** Who has the message. */
  readonly detail: string;
  /** Whom its headers name in vain. */
  readonly warning?: string;
}

/** For a message in Sent, whose deliveries have all gone. */
export function describeReach(draft: Draft, deliveries: readonly Pick<Delivery, 'to'>[]): Reach {
  const reached = new Set(deliveries.flatMap(({ to }) => to.map(addressKey)));
  const hasIt = ({ address }: { address: string }): boolean => reached.has(addressKey(address));
  const missed = recipientHeaders(draft)
    .flatMap((name) => getHeaders(draft.headers, name))
    .flatMap((value) => mailboxesIn(value))
    .filter((mailbox) => !hasIt(mailbox))
    .map(({ address }) => address);
  const detail = recipientsOf(draft, hasIt);
  if (missed.length === 0) return { detail };
  return { detail, warning: `Not sent to ${[...new Set(missed)].join(', ')}` };
}
