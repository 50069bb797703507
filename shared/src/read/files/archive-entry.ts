import { onOneLine } from '../../address/mailbox';
import { mailboxesIn } from '../../address/parse-list';
import { utf8OrWestern } from '../charset/platform';
import { decodeAtOnce, splitEncodedWords } from '../encoded-text';
import { unfolded } from '../header-block';
import { restoreAddresses } from './mbox-message';

/** What a list shows of one message in an archive, and what threads it. */
export interface ArchiveEntry {
  /** Its place in the file. */
  readonly index: number;
  readonly subject: string;
  readonly name: string;
  readonly address: string;
  readonly time?: number;
  /** With its brackets; empty if there is none. */
  readonly id: string;
  /** Ids from the thread's root to the parent. */
  readonly ancestors: readonly string[];
}

const LISTED_FIELD =
  /^(subject|from|date|message-id|references|in-reply-to)[ \t]*:(.*(?:\n[ \t].*)*)/gim;
const LONGEST_TEXT = 1000;

function decoded(value: string): string {
  return onOneLine(decodeAtOnce(splitEncodedWords(value))).trim();
}

export function summarise(headers: Uint8Array, index: number): ArchiveEntry {
  const block = utf8OrWestern(restoreAddresses(headers)).replace(/\r+\n?/g, '\n');
  const fields = new Map<string, string>();
  for (const [, name = '', value = ''] of block.matchAll(LISTED_FIELD)) {
    if (!fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), unfolded(value));
  }
  const text = (name: string): string => fields.get(name)?.slice(0, LONGEST_TEXT) ?? '';
  const ids = (name: string): string[] => fields.get(name)?.match(/<[^<>\s]+>/g) ?? [];
  const [sender = { name: text('from'), address: '' }] = mailboxesIn(text('from'));
  const time = Date.parse(text('date'));
  // A copy, since a slice of a string would keep all of the headers in memory.
  return structuredClone({
    index,
    subject: decoded(text('subject')),
    name: decoded(sender.name),
    address: sender.address,
    time: Number.isNaN(time) ? undefined : time,
    id: ids('message-id')[0] ?? '',
    ancestors: [...new Set(ids('references').concat(ids('in-reply-to').slice(0, 1)))],
  });
}
