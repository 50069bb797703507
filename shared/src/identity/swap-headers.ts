import { formatAddressList, formatMailbox } from '../address/format';
import { mailboxesIn, parseAddressList } from '../address/parse-list';
import { listUnder, withAddresses } from '../commands/headers/address-values';
import { OPTION_HEADER_PREFIX, type Header } from '../draft/draft';
import { getHeaders, isNamed, removeHeader, setHeader } from '../draft/headers';
import { addressKey } from './address-key';
import type { Identity } from './identity';

/** These are shared with the user's own recipients, so they are swapped address by address. */
const RECIPIENTS = /^(?:to|cc|bcc)$/i;

function headersOf(identity: Identity | undefined): Header[] {
  if (!identity) return [];
  const values = {
    Organization: identity.organization,
    'Reply-To': identity.replyTo,
    Bcc: identity.bccSelf ? identity.address : undefined,
    [`${OPTION_HEADER_PREFIX}Format`]: identity.format,
    [`${OPTION_HEADER_PREFIX}Method`]: identity.method,
  };
  return Object.entries(values)
    .map(([name, value = '']) => ({ name, value }))
    .concat(identity.headers ?? [])
    .filter(({ value }) => value.trim() !== '');
}

function addressKeys(list: string): Set<string> {
  return new Set(mailboxesIn(list).map(({ address }) => addressKey(address)));
}

function withoutRecipients(
  headers: readonly Header[],
  name: string,
  list: string,
): readonly Header[] {
  const unwanted = addressKeys(list);
  const entries = parseAddressList(listUnder(headers, name));
  const kept = entries.filter(
    (entry) => entry.kind !== 'mailbox' || !unwanted.has(addressKey(entry.mailbox.address)),
  );
  if (kept.length === entries.length) return headers;
  return kept.length === 0 && name.toLowerCase() !== 'to'
    ? removeHeader(headers, name)
    : setHeader(headers, name, formatAddressList(kept));
}

function withRecipients(headers: readonly Header[], name: string, list: string): readonly Header[] {
  const present = addressKeys(listUnder(headers, name));
  const added = mailboxesIn(list)
    .filter(({ address }) => !present.has(addressKey(address)) && present.add(addressKey(address)))
    .map((mailbox) => formatMailbox(mailbox));
  return withAddresses(headers, name, added);
}

/** Equal for two spellings of one value, since the form rewrites the addresses that it shows. */
function meaning(headers: readonly Header[], name: string): string {
  const values = getHeaders(headers, name).filter((value) => value !== '');
  return /reply-to$/i.test(name)
    ? formatAddressList(values.flatMap(parseAddressList))
    : values.join('\n');
}

export function swapHeaders(
  headers: readonly Header[],
  from: Identity | undefined,
  to: Identity | undefined,
): readonly Header[] {
  const [leaving, coming] = [headersOf(from), headersOf(to)];
  const names = new Map([...leaving, ...coming].map(({ name }) => [name.toLowerCase(), name]));
  return [...names.values()].reduce((current, name) => {
    if (RECIPIENTS.test(name)) {
      const rest = withoutRecipients(current, name, listUnder(leaving, name));
      return withRecipients(rest, name, listUnder(coming, name));
    }
    if (meaning(current, name) !== meaning(leaving, name)) return current;
    const index = current.findIndex((header) => isNamed(header, name));
    return removeHeader(current, name).toSpliced(
      index === -1 ? current.length : index,
      0,
      ...coming.filter((header) => isNamed(header, name)),
    );
  }, headers);
}
