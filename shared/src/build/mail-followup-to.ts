import { formatMailbox } from '../address/format';
import type { Mailbox } from '../address/mailbox';
import { mailboxesIn } from '../address/parse-list';
import type { Header } from '../draft/draft';
import { getHeader, getHeaders } from '../draft/headers';
import { addressKey } from '../identity/address-key';
import type { Settings } from '../settings/schema';
import { matchesPattern } from '../settings/setting';

export function subscribedAmong(mailboxes: readonly Mailbox[], settings: Settings): Mailbox[] {
  const lists = new Set(
    settings.subscribedLists.flatMap(mailboxesIn).map(({ address }) => addressKey(address)),
  );
  return mailboxes.filter(
    ({ address }) =>
      lists.has(addressKey(address)) || matchesPattern(settings.subscribedListPattern, address),
  );
}

/** A header that the user wrote stays, and an empty one turns this off for the message. */
export function withMailFollowupTo(
  headers: readonly Header[],
  settings: Settings,
): readonly Header[] {
  const { subscribedLists, subscribedListPattern } = settings;
  if (subscribedLists.length === 0 && subscribedListPattern === '') return headers;
  if (getHeader(headers, 'Mail-Followup-To') !== undefined) return headers;
  const recipients = ['To', 'Cc'].flatMap((name) => getHeaders(headers, name)).flatMap(mailboxesIn);
  if (subscribedAmong(recipients, settings).length === 0) return headers;
  const value = recipients.map((mailbox) => formatMailbox(mailbox)).join(', ');
  return [...headers, { name: 'Mail-Followup-To', value }];
}
