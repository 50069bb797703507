import { expect, test } from 'vitest';
import { searchOver } from './search';
import { threadEntries } from './threads';

const thread = (list) =>
  threadEntries(
    list.map(([id, subject, ...ancestors], index) => ({
      index,
      id,
      subject,
      ancestors,
      name: 'Søren',
      address: '',
    })),
  );
const outline = (rows) => rows.map(({ entry, depth }) => '-'.repeat(depth) + entry.id).join(' ');

test('a reply goes under its nearest ancestor, wherever that is in the file', () => {
  const rows = thread([
    ['c', 'C', 'a', 'b', 'lost'],
    ['a', 'A'],
    ['x', 'X'],
    ['b', 'B', 'a'],
  ]);
  expect(outline(rows)).toBe('a -b --c x');
});

test('a subject joins replies only', () => {
  const rows = thread([
    ['a', '[dev] Plan'],
    ['x', 'Other'],
    ['b', '[dev] AW: plan'],
    ['c', 'Plan'],
  ]);
  expect(outline(rows)).toBe('a -b x c');
});

test('loops and repeated ids lose no message', () => {
  expect(
    outline(
      thread([
        ['a', 'A', 'b'],
        ['b', 'B', 'a'],
        ['c', 'C', 'c'],
        ['c', 'D'],
      ]),
    ),
  ).toBe('c c a -b');
});

test('a chain of 100,000 replies is threaded', () => {
  const rows = thread(Array.from({ length: 100_000 }, (_, at) => [`${at}`, 'A', `${at - 1}`]));
  expect(rows.at(-1).depth).toBe(99_999);
});

test('search ignores accents, case and the order of words', () => {
  const search = searchOver(
    thread([
      ['a', 'Été à Straße'],
      ['<b@x>', 'Winter'],
    ]),
  );
  expect(outline(search('strasse SOREN ete'))).toBe('a');
  expect(outline(search('b@x'))).toBe('<b@x>');
});
