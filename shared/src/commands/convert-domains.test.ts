import { expect, test } from 'vitest';
import { draftFromText, draftToText, HEADER_SEPARATOR } from '../draft/text-form';
import { DEFAULT_SETTINGS } from '../settings/schema';
import { convertDomains } from './convert-domains';

/** `|` marks the caret, and `---` the separator line. */
async function convert(marked: string) {
  const text = marked.replace('---', HEADER_SEPARATOR);
  const head = text.indexOf('|');
  const state = { draft: draftFromText(text.replace('|', '')), selection: { anchor: 0, head } };
  const { draft, selection } = await convertDomains.run(state, { settings: DEFAULT_SETTINGS });
  expect(selection.anchor).toBe(0);
  const result = draftToText(draft);
  return `${result.slice(0, selection.head)}|${result.slice(selection.head)}`.replace(
    HEADER_SEPARATOR,
    '---',
  );
}

test.each([
  [
    'To: a@ü.org\nSubject: a@ü.org\n---\na|@ü.org',
    'To: a@xn--tda.org\nSubject: a@ü.org\n---\na|@ü.org',
  ],
  ['cc: "a@ü.org"  <ü@ü.org>,\n o|ops\n---\n', 'cc: "a@ü.org"  <ü@xn--tda.org>,\n o|ops\n---\n'],
  ['Bcc: T: a@ü.o|rg, b@ü.org (B);\n---\n', 'Bcc: T: a@xn--tda.org|, b@xn--tda.org (B);\n---\n'],
  ['Reply-To: |Ana [mailto:a@ü.org]\n---\n', 'Reply-To: |Ana <a@xn--tda.org>\n---\n'],
  ['To: a@-ü.org|\n---\n', 'To: a@-ü.org|\n---\n'],
])('converts only the domains of %j, and keeps the caret', async (before, after) => {
  expect(await convert(before)).toBe(after);
});
