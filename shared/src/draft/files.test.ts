import { expect, it } from 'vitest';
import { uniqueFileName } from './files';

const files = ['a.pdf', 'a (2).pdf', 'b.tar.gz', '.env'].map((name) => ({ name }));

it.each([
  ['a.pdf', 'a (3).pdf'],
  ['b.tar.gz', 'b (2).tar.gz'],
  ['.env', '.env (2)'],
  ['c\nd', 'c d'],
  ['../c', '.._c'],
  ['', 'attachment'],
])('names %j as %j', (name, expected) => {
  expect(uniqueFileName(name, files)).toBe(expected);
});
