import { searchWords } from '../../contacts/search-words';
import type { ThreadRow } from './threads';

/** Gives a search for the rows that hold every word in their subject, sender or Message-ID. */
export function searchOver(rows: readonly ThreadRow[]): (query: string) => readonly ThreadRow[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = searchWords(query).split(/\s+/).filter(Boolean);
    if (words.length === 0) return rows;
    texts ??= rows.map(({ entry }) =>
      searchWords(`${entry.subject} ${entry.name} ${entry.address}`),
    );
    return rows
      .filter(
        ({ entry }, index) =>
          words.every((word) => texts?.[index]?.includes(word)) ||
          entry.id === `<${query.trim().replace(/^<|>$/g, '')}>`,
      )
      .map(({ entry }) => ({ entry, depth: 0 }));
  };
}
