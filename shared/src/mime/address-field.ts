import { formatEntry, formatMailbox, type FromStyle } from '../address/format';
import { onOneLine, type Mailbox } from '../address/mailbox';
import type { ListEntry } from '../address/parse-list';
import { encodeWords, needsEncoding } from './encoded-words';
import { formatField, roomAfter, separated, splitWords, withMark, WORD_ROOM } from './field';

export type AddressEntry = Exclude<ListEntry, { kind: 'invalid' }>;

/** Less a bracket or colon, and the marks that end a group and an entry. */
const ROOM = WORD_ROOM - 3;

/** What fits on one line is not folded, as some readers mishandle a fold inside quotes. */
function plainWords(text: string, room: number): string[] {
  return text.length <= room ? [text] : splitWords(text);
}

function mustEncode(name: string): boolean {
  // A word may double in length when it is quoted.
  return (
    needsEncoding(name) ||
    splitWords(name.replace(/["\\()]/g, '..')).some((word) => word.length > ROOM - 2)
  );
}

function mailboxWords(mailbox: Mailbox, style: FromStyle, firstRoom = ROOM): string[] {
  const name = onOneLine(mailbox.name);
  if (style === 'address' || name.trim() === '') return [mailbox.address];
  if (!mustEncode(name)) return plainWords(formatMailbox(mailbox, style), firstRoom);
  const encoded = encodeWords(name, firstRoom, ROOM);
  if (style === 'parens') return [mailbox.address, ...`(${encoded.join(' ')})`.split(' ')];
  return [...encoded, `<${mailbox.address}>`];
}

function entryWords(entry: AddressEntry, style: FromStyle, firstRoom = ROOM): string[] {
  if (entry.kind === 'mailbox') return mailboxWords(entry.mailbox, style, firstRoom);
  // RFC 2047 section 5: white space must part an encoded word from the colon.
  const label = mustEncode(entry.name)
    ? [...encodeWords(onOneLine(entry.name), firstRoom, ROOM), ':']
    : plainWords(formatEntry({ ...entry, members: [] }).slice(0, -1), firstRoom);
  const members = separated(
    entry.members.map((member) => mailboxWords(member, style)),
    ',',
  );
  return withMark(label.concat(members), ';');
}

/** Names are encoded as needed. Addresses never are: one that is not ASCII stays UTF-8 (RFC 6532). */
export function formatAddressField(
  name: string,
  entries: readonly AddressEntry[],
  style: FromStyle = 'angles',
): string {
  return formatField(
    name,
    separated(
      entries.map((entry, index) =>
        entryWords(entry, style, index === 0 ? roomAfter(name) - 1 : ROOM),
      ),
      ',',
    ),
  );
}
