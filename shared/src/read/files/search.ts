import type { ThreadRow } from './threads';

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  æ: 'ae',
  œ: 'oe',
  ı: 'i',
  ς: 'σ',
};

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}ßøłđæœıς]/gu, (letter) => PLAIN[letter] ?? '');
}

/** Gives a search for the rows that hold every word in their subject, sender or Message-ID. */
export function searchOver(rows: readonly ThreadRow[]): (query: string) => readonly ThreadRow[] {
  let texts: string[] | undefined;
  return (query) => {
    const words = fold(query).split(/\s+/).filter(Boolean);
    if (words.length === 0) return rows;
    texts ??= rows.map(({ entry }) => fold(`${entry.subject} ${entry.name} ${entry.address}`));
    return rows
      .filter(
        ({ entry }, index) =>
          words.every((word) => texts?.[index]?.includes(word)) ||
          entry.id === `<${query.trim().replace(/^<|>$/g, '')}>`,
      )
      .map(({ entry }) => ({ entry, depth: 0 }));
  };
}
