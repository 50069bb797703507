import { formatMailbox } from '../address/format';
import { onOneLine } from '../address/mailbox';
import { mailboxesIn } from '../address/parse-list';
import type { Header } from '../draft/draft';
import { getHeaders } from '../draft/headers';
import { formatAttribution } from '../respond/citation/attribution';

const TITLES = /^(?:(?:dr|prof|mr|mrs|ms|mx)\.? ){1,3}(?=\S)/i;

/** All the headers of that name, as one line. */
export function joinedHeader(headers: readonly Header[], name: string): string {
  return onOneLine(getHeaders(headers, name).filter(Boolean).join(', '));
}

/** Of the first person in the list. Undefined if only their address is known: it is never guessed. */
export function namePart(addresses: string, part: 'firstname' | 'lastname'): string | undefined {
  const [mailbox] = mailboxesIn(addresses);
  const name = mailbox?.name.trim().replace(TITLES, '');
  if (!mailbox || !name || name.toLowerCase() === mailbox.address.toLowerCase()) return undefined;
  const from = { name: 'From', value: formatMailbox({ ...mailbox, name }) };
  return formatAttribution(part === 'firstname' ? '%F' : '%L', [from]);
}

/** Whether the variable is free text, as opposed to a list of addresses. */
export function isPhrase(key: string): boolean {
  return /(?:name|subject)$/.test(key);
}
