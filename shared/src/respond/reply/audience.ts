import type { Mailbox } from '../../address/mailbox';
import { mailboxesOf, parseAddressList } from '../../address/parse-list';
import type { Header } from '../../draft/draft';
import { getHeader, getHeaders } from '../../draft/headers';
import { addressKey } from '../../identity/address-key';
import { isOwnAddress } from '../../identity/own-address';
import type { ResponseContext } from '../response';

/** Where an answer goes, and why if that is not obvious. */
export interface Audience {
  readonly to: readonly Mailbox[];
  readonly cc?: readonly Mailbox[];
  readonly bcc?: readonly Mailbox[];
  readonly newsgroups?: readonly string[];
  readonly distribution?: string;
  readonly notes: readonly string[];
}

/** How Mailman's archives write an author: `ana at example.org (Ana Lind)`. */
const SPELT_OUT = /^"?([\w.+=-]+) at ([a-z\d-]+(?:\.[a-z\d-]+)+)(?: \((.*)\))?"?$/i;

function readSpeltOut(text: string): Mailbox[] {
  const [, local, domain, name = ''] = SPELT_OUT.exec(text) ?? [];
  return local && domain ? [{ name, address: `${local}@${domain}` }] : [];
}

export function mailboxesUnder(headers: readonly Header[], ...names: string[]): Mailbox[] {
  return names
    .flatMap((name) => getHeaders(headers, name))
    .flatMap(parseAddressList)
    .flatMap((entry) => (entry.kind === 'invalid' ? readSpeltOut(entry.text) : mailboxesOf(entry)));
}

/** The first of each address that is not in `taken`. */
export function distinct(mailboxes: readonly Mailbox[], taken: readonly Mailbox[] = []): Mailbox[] {
  const seen = new Set(taken.map(({ address }) => addressKey(address)));
  return mailboxes.filter(({ address }) => {
    const key = addressKey(address);
    return !seen.has(key) && seen.add(key);
  });
}

export function othersAmong(
  mailboxes: readonly Mailbox[],
  { identities, settings }: ResponseContext,
): Mailbox[] {
  return distinct(mailboxes).filter(
    ({ address }) => !isOwnAddress(address, identities, settings.ownAddressPattern),
  );
}

export function nameAddresses(mailboxes: readonly Mailbox[]): string {
  const named = mailboxes
    .slice(0, 3)
    .map(({ address }) => address)
    .join(', ');
  return mailboxes.length > 3 ? `${named} and ${mailboxes.length - 3} more` : named;
}

/** The addresses at which the author takes answers. */
export function authorOf(headers: readonly Header[]): Audience {
  const from = mailboxesUnder(headers, 'From');
  for (const name of ['Mail-Reply-To', 'Reply-To']) {
    const to = distinct(mailboxesUnder(headers, name));
    if (to.length === 0) continue;
    const differs = distinct(to, from).length > 0;
    return {
      to,
      notes: differs
        ? [`The original’s ${name} header asks for answers at ${nameAddresses(to)}.`]
        : [],
    };
  }
  return { to: distinct(from), notes: [] };
}

/** What Mail-Copies-To asks for. */
export function copyWishOf(headers: readonly Header[]): {
  never: boolean;
  copies: readonly Mailbox[];
  notes: string[];
} {
  const value = getHeader(headers, 'Mail-Copies-To') ?? '';
  if (/^(?:never|nobody)$/i.test(value)) {
    return { never: true, copies: [], notes: ['The author asks for no copy (Mail-Copies-To).'] };
  }
  const copies = /^(?:always|poster)$/i.test(value)
    ? authorOf(headers).to
    : mailboxesUnder(headers, 'Mail-Copies-To');
  const note = `The author asks for a copy to ${nameAddresses(copies)} (Mail-Copies-To).`;
  return { never: false, copies, notes: copies.length > 0 ? [note] : [] };
}
