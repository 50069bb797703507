import { expect, test } from 'vitest';
import { DEEPEST_NESTING, parseTemplate, templateFaults } from './parse';
import { VARIABLES } from './variables';

test('gives every node its range', () => {
  expect(parseTemplate('a $$ ${Header:X?b$to}').nodes).toMatchObject([
    { kind: 'text', text: 'a $ ', range: { from: 0, to: 5 } },
    {
      category: 'header',
      name: 'X',
      range: { from: 5, to: 21 },
      args: [[{ text: 'b' }, { name: 'to', range: { from: 17, to: 20 } }]],
    },
  ]);
});

test.each([
  ['$(date', 'not closed'],
  ['${date)', 'not closed'],
  ['$`whoami', 'not closed'],
  ['$<notes', 'not closed'],
  ['$()', 'no name'],
  ['$(file:)', 'no name'],
  ['$HOME', 'no variable “HOME”'],
  ['$constructor', 'no variable'],
  ['$(message:from)', 'no variable “message:from”'],
  ['$(date+x)', 'no variable'],
  ['$(perl:x)', 'no category “perl”'],
  ['$(python:greet)', 'Python is not supported'],
  ['$(file:a?loud)', '“loud” is not an argument'],
  ['$(attach:a?quote)', '“quote” is not an argument'],
  ['$(subject?x)', 'takes no arguments'],
  ['$(original:header)', 'Name one header'],
  ['$(header:X)', 'Give a value'],
  ['$(header:A B?x)', 'name of a header'],
  ['$(file:$subject)', 'name cannot hold a variable'],
  ['$(date+999999999)', 'at most 1000'],
])('underlines %s', (source, words) => {
  expect(templateFaults(`Hi ${source}\n$date`)).toEqual([
    { message: expect.stringContaining(words), range: { from: 3, to: 3 + source.length } },
  ]);
});

test('refuses an action as an argument, and a variable in a tag', () => {
  expect(templateFaults('$(header:X?$cursor)')).toMatchObject([{ range: { from: 11, to: 18 } }]);
  expect(templateFaults('<#part description="$subject">')[0].message).toContain('MML tag');
});

test('limits nesting, with one fault', () => {
  const nested = (depth) => `${'$(cmd:echo?'.repeat(depth)}x${')'.repeat(depth)}`;
  expect(templateFaults(nested(DEEPEST_NESTING))).toEqual([]);
  expect(templateFaults(nested(100_000))).toMatchObject([
    { message: expect.stringContaining('nested more than 20') },
  ]);
});

test.each(['$$', '$(\n', '$date ', '"', '(', '-1', ','])('reads a long run of %j', (unit) => {
  const source = `$(cmd:echo?${unit.repeat(20_000)}\n$(python:last)`;
  expect(templateFaults(source).at(-1).message).toContain('Python');
});

test('offers only variables that are free of faults', () => {
  expect(templateFaults(VARIABLES.map(({ insert }) => insert).join('\n'))).toEqual([]);
});
