import { readCell, readPhrase, type Item } from './read-cell';
import type { Token } from './tokens';

interface Cell {
  readonly item: Item;
  /** What parts it from the item before. */
  readonly after: Token['kind'] | 'space';
}

/** The most cells that can stand before the last one in a name: “Lind, Ana, PhD”. */
const NAME_CELLS = 2;

function* splitCells(tokens: readonly Token[]): Generator<Cell> {
  let after: Cell['after'] = 'line';
  let start = 0;
  for (let index = 0; index <= tokens.length; index += 1) {
    const kind = tokens[index]?.kind ?? 'line';
    if (kind !== 'comma' && kind !== 'semicolon' && kind !== 'line' && kind !== 'tab') continue;
    for (const item of readCell(tokens.slice(start, index))) {
      yield { item, after };
      after = 'space';
    }
    if (after === 'space' || kind !== 'tab') after = kind;
    start = index + 1;
  }
}

function couldBeName({ result, phrase }: Item): boolean {
  return (
    result.kind === 'invalid' &&
    phrase.every(({ kind, text }) => kind !== 'stray' && kind !== 'angle' && !text.includes('@'))
  );
}

function isUnquoted({ phrase }: Item): boolean {
  return phrase[0]?.kind === 'word';
}

/** Whether `before, item` is one name, as in “Lind, Ana <ana@example.org>”. */
function isSurname(before: Item, item: Item): boolean {
  if (!isUnquoted(before) || !isUnquoted(item) || item.name === '') return false;
  const surname = readPhrase(before.phrase);
  if (/\w\.[a-z]{2}/.test(surname) || item.name.includes('@')) return false;
  return /[\p{Lu}\p{Lo}]/u.test(surname) || !/\p{Lu}/u.test(item.name);
}

/** How many of the cells before this one belong to its name. */
function countNameCells(cells: readonly Cell[], { item, after }: Cell): number {
  const isRow = after === 'tab' && item.name === '';
  let joint = after;
  let count = 0;
  for (const before of cells.slice(-NAME_CELLS).reverse()) {
    const joins = isRow
      ? joint === 'tab' || joint === 'comma'
      : joint === 'comma' && isSurname(before.item, item);
    if (!joins || !couldBeName(before.item)) break;
    joint = before.after;
    count += 1;
  }
  // In a spreadsheet's row the name comes first; further right, a word is a faulty address.
  return isRow && joint !== 'line' && joint !== 'semicolon' ? 0 : count;
}

/** Reads a list without groups, and mends the names that a comma or a tab has cut apart. */
export function readRows(tokens: readonly Token[]): Item[] {
  const cells: Cell[] = [];
  for (const cell of splitCells(tokens)) {
    const count = cell.item.result.kind === 'address' ? countNameCells(cells, cell) : 0;
    const parts = cells.splice(cells.length - count);
    const name = [...parts, cell]
      .map(({ item, after }, index) => {
        const joint = after === 'comma' ? ', ' : ' ';
        const text = index < count ? readPhrase(item.phrase) : item.name;
        return index > 0 && text ? joint + text : text;
      })
      .join('');
    const first = parts[0] ?? cell;
    cells.push({ item: { ...cell.item, name, from: first.item.from }, after: first.after });
  }
  return cells.map(({ item }) => item);
}
