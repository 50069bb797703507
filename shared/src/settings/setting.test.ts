import { expect, test } from 'vitest';
import {
  choice,
  integer,
  list,
  matchesPattern,
  pattern,
  settingFault,
  text,
  toggle,
} from './setting';

const described = { title: 'Title', help: 'Help.' };

test.each([
  [toggle(true, described), 'true', 'on or off'],
  [choice('a', { ...described, options: { a: 'A' } }), 'b', 'one of: a'],
  [integer(1, { ...described, min: 1, max: 3 }), 1.5, 'from 1 to 3'],
  [integer(3, { ...described, min: 1, max: 3 }), 4, 'from 1 to 3'],
  [text('', described), null, 'text'],
  [pattern('', described), '(', 'regular expression'],
  [list([], described), ['a', 1], 'each line'],
])('says why a value does not fit (%#)', (setting, value, cause) => {
  expect(settingFault(setting, setting.default)).toBeUndefined();
  expect(settingFault(setting, value)).toContain(cause);
});

test('a pattern ignores case and matches by line, and an empty one matches nothing', () => {
  expect(matchesPattern('^b$', 'a\nB')).toBe(true);
  expect(matchesPattern('', 'a')).toBe(false);
});
