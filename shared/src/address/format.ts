import type { Settings } from '../settings/schema';
import { isDotAtom } from './addr-spec';
import { isAddressHeader, onOneLine, quote, type Mailbox } from './mailbox';
import type { ListEntry } from './parse-list';
import { matchParentheses } from './tokens';

export type FromStyle = Settings['fromStyle'];

function formatPhrase(name: string): string {
  const isPlain = !/^['‘].*['’]$|[.\p{Cf}]/u.test(name) && name.split(' ').every(isDotAtom);
  return isPlain ? name : quote(name);
}

/** Parentheses that pair up may stay as they are (RFC 5322 section 3.2.2). */
function escapeComment(name: string): string {
  const paired = new Set([...matchParentheses(name, false)].flat());
  return name.replace(/[()\\]/g, (mark, index: number) => (paired.has(index) ? mark : `\\${mark}`));
}

/** Unicode and unencoded. Line breaks in the name become spaces. */
export function formatMailbox(mailbox: Mailbox, style: FromStyle = 'angles'): string {
  const name = onOneLine(mailbox.name);
  const address = onOneLine(mailbox.address);
  if (style === 'address' || name.trim() === '') return address;
  const phrase = formatPhrase(name);
  const comment = escapeComment(name);
  const useComment =
    style === 'parens' || (style === 'fewestQuotes' && phrase !== name && comment === name);
  return useComment ? `${address} (${comment})` : `${phrase} <${address}>`;
}

/** One entry as a person would edit it. To join entries, use formatAddressList. */
export function formatEntry(entry: ListEntry): string {
  switch (entry.kind) {
    case 'mailbox':
      return formatMailbox(entry.mailbox);
    case 'group': {
      const name = onOneLine(entry.name);
      const members = entry.members.map((member) => ` ${formatMailbox(member)}`).join(',');
      return `${isAddressHeader(name) ? quote(name) : formatPhrase(name)}:${members};`;
    }
    case 'invalid':
      return onOneLine(entry.text);
  }
}

/** Faulty text is quoted, so that it can neither swallow a neighbour nor become part of its name. */
export function formatAddressList(entries: readonly ListEntry[]): string {
  return entries
    .map((entry) => (entry.kind === 'invalid' ? quote(formatEntry(entry)) : formatEntry(entry)))
    .join(', ');
}
