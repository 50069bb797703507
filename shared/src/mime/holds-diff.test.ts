import { expect, test } from 'vitest';
import { encodeFlowed } from './flowed';
import { holdsDiff } from './holds-diff';

test.each([
  ['diff --git a/x b/x\nold mode 100644\n', true],
  ['--- a\n+++ b\n@@ -1 +1,2 @@\n', true],
  ['***************\n*** 1,3 ****\n', true],
  ['> @@ -1 +1,2 @@\n', false],
  ['- milk\n+ eggs\n', false],
])('%j holds a diff: %s', (text, expected) => {
  expect(holdsDiff(text)).toBe(expected);
});

test('text with a patch in it is not flowed', () => {
  const long = `+${'word '.repeat(26)}\n`;
  expect(encodeFlowed(long, 72)).toBeDefined();
  expect(encodeFlowed(`@@ -1,2 +1,3 @@\n \n \ta\n${long}`, 72)).toBeUndefined();
});
