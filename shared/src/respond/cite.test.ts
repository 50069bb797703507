import { expect, test } from 'vitest';
import { bodyOffset } from '../draft/text-form';
import { resolveSettings } from '../settings/schema';
import { formatAttribution } from './citation/attribution';
import { citationSteps } from './cite';

const headers = [
  { name: 'From', value: '"Lind, Ana" <ana@x.org>' },
  { name: 'Date', value: 'Tue, 5 Mar 2024 23:07:00 -0800 (PST)' },
  { name: 'X-No-Archive', value: 'Yes' },
];

function steps(text, settings = {}, body = '', selected) {
  const state = { draft: { headers: [], body, files: [] }, selection: { anchor: 0, head: 0 } };
  return citationSteps(
    state,
    { headers, text },
    resolveSettings({ attributionFormat: '%F:', ...settings }),
    selected,
  ).map(({ draft, selection }) => {
    const caret = selection.head - bodyOffset(draft);
    return `${draft.body.slice(0, caret)}|${draft.body.slice(caret)}`;
  });
}

test('each step is a state, and tags are inert in all of them', () => {
  expect(steps('<#part>\n-- \nAna\n')).toEqual([
    '<#!part>\n-- \nAna\n\n|',
    '<#!part>\n\n|',
    '> <#!part>\n\n|',
    'Ana:\n\n> <#!part>\n\n|',
  ]);
});

test.each([
  ['above', '|\n\nAna:\n\n> Hi\n'],
  ['below', 'Ana:\n\n> Hi\n\n|\n'],
])('a reply %s keeps the signature and files last', (replyPosition, start) => {
  const end = '\n-- \nMe\n<#part filename=a.txt>\n<#/part>\n';
  expect(steps('Hi', { replyPosition }, end).at(-1)).toBe(start + end);
});

test('a long line stays whole', () => {
  const line = `+${'word '.repeat(22)}end`;
  expect(steps(line).at(-1)).toContain(`\n> ${line}\n`);
});

test('X-No-Archive text is withheld unless it is selected', () => {
  expect(steps('Secret', { quoteNoArchive: false }).at(-1)).not.toContain('Secret');
  expect(steps('Secret', { quoteNoArchive: false }, '', 'cret').at(-1)).toBe('Ana:\n\n> cret\n\n|');
});

test('the attribution gives the time on the author’s clock, or none if it is unknown', () => {
  expect(formatAttribution('%a %-d %b %Y %R %z, %F %L <%n> 5%% %q', headers)).toBe(
    'Tue 5 Mar 2024 23:07 -0800, Ana Lind <ana@x.org> 5% %q',
  );
  expect(formatAttribution('On %d, %N:', [])).toBe('Someone writes:');
});
