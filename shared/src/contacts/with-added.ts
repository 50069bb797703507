import type { ListEntry } from '../address/parse-list';
import { addressKey } from '../identity/address-key';

/** Adds to a list of recipients. An address that it has already keeps its place, and may gain a name. */
export function withAdded(entries: readonly ListEntry[], added: readonly ListEntry[]): ListEntry[] {
  const keyOf = (entry: ListEntry): string | ListEntry =>
    entry.kind === 'mailbox' ? addressKey(entry.mailbox.address) : entry;
  const listed = new Map<string | ListEntry, ListEntry>();
  for (const entry of [...entries, ...added]) {
    const held = listed.get(keyOf(entry));
    const gainsName =
      entry.kind === 'mailbox' &&
      entry.mailbox.name &&
      held?.kind === 'mailbox' &&
      !held.mailbox.name;
    if (!held || gainsName) listed.set(keyOf(entry), entry);
  }
  return [...listed.values()];
}
