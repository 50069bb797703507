import { expect, test } from 'vitest';
import { faultsInUse, neededFiles } from './needs';

test.each([
  ['Hi $(original:firstname)', 1],
  ['$(header:Subject?$SUBJECT) $quote', 2],
  ['Hi $(message:firstname), $sender $date', 0],
])('%j has %i faults for a new message, and none for a reply', (source, count) => {
  expect(faultsInUse({ source, standardFor: 'new' })).toHaveLength(count);
  expect(faultsInUse({ source, standardFor: 'reply' })).toEqual([]);
});

test('a template needs the files that it does not ask for', () => {
  const source = '$(attach:a.pdf)$(attach:b.pdf?ask)$(header:X?$(file:/home/c.txt))';
  expect(neededFiles(source)).toEqual(['a.pdf', '/home/c.txt', 'c.txt']);
});
