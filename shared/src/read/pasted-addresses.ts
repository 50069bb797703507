import { parseAddressList, type ListEntry } from '../address/parse-list';
import { decodeAtOnce, splitEncodedWords } from './encoded-text';

/** An address list as typed or pasted, where a name copied from raw headers may still be encoded. */
export function readPastedAddresses(text: string): ListEntry[] {
  return parseAddressList(text).map((entry) => {
    if (entry.kind !== 'mailbox' || !entry.mailbox.name.includes('=?')) return entry;
    const name = decodeAtOnce(splitEncodedWords(entry.mailbox.name)).replace(/\p{Cc}+/gu, ' ');
    return { ...entry, mailbox: { ...entry.mailbox, name } };
  });
}
