import type { ArchiveEntry } from './archive-entry';

export interface ThreadRow {
  readonly entry: ArchiveEntry;
  /** 0 for the first message of a thread. */
  readonly depth: number;
}

const PREFIXES =
  /^(?:\s*(?:\[[^\]]{0,80}\]|(?:re|aw|sv|vs|antw|odp|fwd?|回复|答复)(?:\[\d+\])?\s?[:：]))*/i;

/** Each entry's parent: the nearest ancestor that is here, or else the thread's first message. */
function parentsOf(entries: readonly ArchiveEntry[]): (ArchiveEntry | undefined)[] {
  const byId = new Map(entries.toReversed().map((entry) => [entry.id, entry]));
  const firstByRoot = new Map<string, ArchiveEntry>();
  const bySubject = new Map<string, ArchiveEntry>();
  return entries.map((entry) => {
    const prefix = PREFIXES.exec(entry.subject)?.[0] ?? '';
    const subject = entry.subject.slice(prefix.length).trim().toLowerCase();
    const isReply = /[:：]/.test(prefix) || entry.ancestors.length > 0;
    const nearest = entry.ancestors.findLast((id) => id !== entry.id && byId.has(id));
    const [root] = entry.ancestors;
    const parent =
      (nearest === undefined ? undefined : byId.get(nearest)) ??
      (root === undefined ? undefined : firstByRoot.get(root)) ??
      (isReply ? bySubject.get(subject) : undefined);
    if (root !== undefined && !firstByRoot.has(root)) firstByRoot.set(root, entry);
    if (subject !== '' && !parent) bySubject.set(subject, entry);
    return parent;
  });
}

/** Every entry once, each reply under its parent, and otherwise in the order of the file. */
export function threadEntries(entries: readonly ArchiveEntry[]): ThreadRow[] {
  const parents = parentsOf(entries);
  const replies = new Map<ArchiveEntry | undefined, ArchiveEntry[]>();
  for (const [index, entry] of entries.entries()) {
    const siblings = replies.get(parents[index]) ?? [];
    siblings.push(entry);
    replies.set(parents[index], siblings);
  }
  const rows = new Map<ArchiveEntry, ThreadRow>();
  // Messages that answer each other in a loop have no root, and are reached by the second list.
  for (const root of (replies.get(undefined) ?? []).concat(entries)) {
    const stack: ThreadRow[] = [{ entry: root, depth: 0 }];
    for (let row = stack.pop(); row; row = stack.pop()) {
      if (rows.has(row.entry)) continue;
      rows.set(row.entry, row);
      for (const entry of replies.get(row.entry)?.toReversed() ?? []) {
        stack.push({ entry, depth: row.depth + 1 });
      }
    }
  }
  return [...rows.values()];
}
