import { draftFromText, draftToText } from '@sealwax/shared/draft/text-form';
import { expect, test } from 'vitest';
import { isBlank, markedBlank } from './is-blank';

const text =
  'From: ada@example.org\nTo: \nOrganization: Shop\n--text follows this line--\n\n\n-- \nAda\n';
const stored = draftToText(markedBlank(draftFromText(text)));

test('a draft is blank while it holds only what it started with', () => {
  expect(isBlank(draftFromText(text))).toBe(false);
  expect(isBlank(draftFromText(stored))).toBe(true);
  expect(isBlank(draftFromText(stored.replace('ada@', 'bo@')))).toBe(true);
});

test.each([
  ['To: ', 'To: ana@example.org'],
  ['Shop', 'Shoe'],
  ['Ada', 'Ida'],
  ['\n-- ', 'Hi\n-- '],
])('changing %j to %j makes it worth keeping', (from, to) => {
  expect(isBlank(draftFromText(stored.replace(from, to)))).toBe(false);
});
