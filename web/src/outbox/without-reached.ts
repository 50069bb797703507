import { formatAddressList } from '@sealwax/shared/address/format';
import { parseAddressList, type ListEntry } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { isNamed, removeHeader } from '@sealwax/shared/draft/headers';
import { isArticle, recipientHeaders } from '@sealwax/shared/draft/kind';
import { addressKey } from '@sealwax/shared/identity/address-key';
import type { Delivery } from './outgoing-message';

/** The draft without those who got every submission meant for them, so that none gets it twice. */
export function withoutReached(
  draft: Draft,
  deliveries: readonly Pick<Delivery, 'to' | 'state'>[],
): Draft {
  const owed = new Set(
    deliveries.filter(({ state }) => state !== 'accepted').flatMap(({ to }) => to.map(addressKey)),
  );
  const isOwed = ({ address }: { address: string }): boolean => owed.has(addressKey(address));
  const trim = (entry: ListEntry): ListEntry[] => {
    if (entry.kind === 'group') return [{ ...entry, members: entry.members.filter(isOwed) }];
    return entry.kind === 'mailbox' && !isOwed(entry.mailbox) ? [] : [entry];
  };
  const headers = draft.headers.map((header) =>
    recipientHeaders(draft).some((name) => isNamed(header, name))
      ? { ...header, value: formatAddressList(parseAddressList(header.value).flatMap(trim)) }
      : header,
  );
  // An article is the first submission, and its mail copy the second.
  const isPosted = isArticle(draft) && deliveries[0]?.state === 'accepted';
  return { ...draft, headers: isPosted ? removeHeader(headers, 'Newsgroups') : headers };
}
