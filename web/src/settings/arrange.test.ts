import { DEFAULT_SETTINGS } from '@sealwax/shared/settings/schema';
import { expect, test } from 'vitest';
import { arrangeSettings } from './arrange';

const names = (sections) =>
  sections.flatMap(({ plain, advanced }) => [...plain, ...advanced]).map(([name]) => name);

test('every setting is on the page once, the theme first', () => {
  expect(names(arrangeSettings('')).toSorted()).toEqual(Object.keys(DEFAULT_SETTINGS).toSorted());
  expect(names(arrangeSettings(''))[0]).toBe('theme');
});

test('a search finds a setting by one of its choices, in any case', () => {
  expect(names(arrangeSettings(' DARK '))).toEqual(['theme']);
});

test.each([
  ['delay', 'undoSeconds'],
  ['smtpmail-queue-mail', 'queueMail'],
])('a search for %j finds %s', (search, name) => {
  expect(names(arrangeSettings(search))).toContain(name);
});
