import { expect, test } from 'vitest';
import { checkFormat } from '../checks/format';
import { checkInlinePgp } from '../checks/inline-pgp';
import { formatOf } from '../draft/format';
import { DEFAULT_SETTINGS as settings } from '../settings/schema';
import { continueList } from './continue-list';
import { applyChanges, withCaret } from './prose';
import { refillQuotations } from './refill';
import { deleteUpToSignature, elideSelection, keepSelection } from './trim';

const DIFF = 'diff --git a/a b/a\n@@ -1 +1 @@\n-a\n+b\n';
const draft = (value, body = '') => ({
  headers: [{ name: 'X-Sealwax-Format', value }],
  body,
  files: [],
});

test.each([
  ['> - one\n> Thanks,\n> Bob', '> - one\n> Thanks, Bob'],
  ['> - one\n>   two\n> cheers', '> - one two\n> cheers'],
  ['> - one\n> and two', '> - one and two'],
])('rewrapping %j ends the item where its writer did', (text, expected) => {
  expect(refillQuotations(withCaret(text, 0), settings).text).toBe(expected);
});

test('trimming keeps a tag whose partner stays', () => {
  const text = 'a\n<#part>\nb\nc\n<#/part>\nd';
  const prose = { text, anchor: 0, head: text.indexOf('c') };
  expect(elideSelection(prose, settings).text).toMatch(/\]\n+<#part>\nc\n<#\/part>\nd$/);
  expect(keepSelection(prose, '', settings).text).toBe('a\n<#part>\nb\n<#/part>\n');
  expect(deleteUpToSignature(prose, settings).text).toBe('a\n<#part>\nb\n<#/part>\n');
});

test.each([
  ['- a', '- a\n- '],
  ['  9) a', '  9) a\n  10) '],
  ['- a\n- ', '- a\n\n'],
  ['```\n- a', undefined],
  ['-- ', undefined],
  ['* * *', undefined],
])('Enter after %j gives %j', (text, expected) => {
  const change = continueList(text, text.length);
  expect(change && applyChanges(text, [change])).toBe(expected);
});

test('only a fenced diff leaves Markdown as it is', () => {
  const fenced = `\`\`\`diff\n${DIFF}\`\`\`\n`;
  expect(formatOf(draft('markdown', fenced))).toBe('markdown');
  expect(formatOf(draft('markdown', fenced + DIFF))).toBe('verbatim');
  expect(formatOf(draft('text', fenced))).toBe('verbatim');
});

test('an unknown format is an error that names the known ones', () => {
  expect(checkFormat(draft('html'))[0].message).toMatch(/text, markdown.*verbatim/);
  expect(checkFormat(draft('Markdown'))).toEqual([]);
});

test('a patch under inline PGP gets a warning', async () => {
  const findings = await checkInlinePgp(draft('text', `<#secure method=pgp mode=sign>\n${DIFF}`));
  expect(findings).toMatchObject([{ severity: 'warning' }]);
});
