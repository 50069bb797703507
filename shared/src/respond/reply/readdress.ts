import { formatAddressList } from '../../address/format';
import { ADDRESS_HEADERS, sameAddress, type Mailbox } from '../../address/mailbox';
import { mailboxesOf, parseAddressList, type ListEntry } from '../../address/parse-list';
import type { Draft, Header } from '../../draft/draft';
import { getHeader, getHeaders, removeHeader, setHeader } from '../../draft/headers';
import { mailboxesUnder } from './audience';
import { listAddressOf } from './mail-audience';

function entriesExcept(draft: Draft, name: string, unwanted: readonly Mailbox[]): ListEntry[] {
  const isUnwanted = ({ address }: Mailbox): boolean =>
    unwanted.some((other) => sameAddress(other.address, address));
  return getHeaders(draft.headers, name)
    .flatMap(parseAddressList)
    .filter((entry) => entry.kind !== 'mailbox' || !isUnwanted(entry.mailbox));
}

function withValues(draft: Draft, values: Readonly<Record<string, string>>): Draft {
  const headers = Object.entries(values).reduce<readonly Header[]>(
    (current, [name, value]) =>
      value || name === 'To' ? setHeader(current, name, value) : removeHeader(current, name),
    draft.headers,
  );
  return { ...draft, headers };
}

/** The reply without its own sender in To and Cc, unless nobody else would be left. */
export function withoutSender(draft: Draft): Draft {
  const sender = mailboxesUnder(draft.headers, 'From');
  const to = entriesExcept(draft, 'To', sender);
  const cc = entriesExcept(draft, 'Cc', sender);
  const left = to.concat(cc).flatMap(mailboxesOf).length;
  if (left === 0 || left === mailboxesUnder(draft.headers, 'To', 'Cc').length) return draft;
  if (to.length === 0) to.push(...cc.splice(0, 1));
  return withValues(draft, { To: formatAddressList(to), Cc: formatAddressList(cc) });
}

/** Sends what is written where `fresh` would go. Recipients that the user added stay. */
export function readdress(draft: Draft, fresh: Draft, original: readonly Header[]): Draft {
  const known = mailboxesUnder(original, ...ADDRESS_HEADERS, 'Mail-Copies-To').concat(
    listAddressOf(original) ?? [],
  );
  const freshValue = (name: string): string => getHeader(fresh.headers, name) ?? '';
  const recipients = (name: string): string =>
    formatAddressList(parseAddressList(freshValue(name)).concat(entriesExcept(draft, name, known)));
  return withoutSender(
    withValues(draft, {
      To: recipients('To'),
      Cc: recipients('Cc'),
      Newsgroups: freshValue('Newsgroups'),
      Distribution: freshValue('Distribution'),
      'In-Reply-To': freshValue('In-Reply-To'),
    }),
  );
}
