import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyOffset } from '../../draft/text-form';
import { displayWidth } from '../../edit/display-width';
import { breakLongLine } from '../../edit/refill';
import { resolveSettings } from '../../settings/schema';
import { TEXT_COMMANDS } from './text-commands';

const headers = [{ name: 'To', value: 'ana@example.org' }];
const start = bodyOffset({ headers });
const settings = resolveSettings({ fillColumn: 20, signature: 'Ada <#part>' });
const PATCH = '--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n one two\n-three\n+four five six seven eight\n';

/** `▮` is the caret and `◆` the other end of a selection. */
function run(name, marked, argument = '') {
  const head = start + marked.replace('◆', '').indexOf('▮');
  const anchor = marked.includes('◆') ? start + marked.replace('▮', '').indexOf('◆') : head;
  const { draft, selection } = TEXT_COMMANDS.find((command) => command.name === name).run(
    {
      draft: { headers, body: marked.replace(/[▮◆]/g, ''), files: [] },
      selection: { anchor, head },
    },
    { settings, identities: [] },
    argument,
  );
  const caret = selection.head - start;
  return `${draft.body.slice(0, caret)}▮${draft.body.slice(caret)}`;
}

test.each([
  ['refill', '> aaa bbb ccc ddd eee ▮fff\n\nx\ny', '> aaa bbb ccc ddd\n> eee ▮fff\n\nx\ny'],
  ['refill', '◆- aaa bbb ccc ddd eee\n10. b\nc▮', '- aaa bbb ccc ddd\n  eee\n10. b c▮'],
  ['refill', '▮一二三四五六七八九十。一\n二', '▮一二三四五六七八九\n十。一二'],
  ['refill', '▮aaaa bbbb cccc ddddd > e', '▮aaaa bbbb cccc\nddddd > e'],
  ['refill', `◆a\nb\n${PATCH}▮`, `a b\n${PATCH}▮`],
  ['refill', '◆a\nb\n#v+\nc\nd\n#v-\ne\n-- \nf\ng▮', 'a b\n#v+\nc\nd\n#v-\ne\n-- \nf\ng▮'],
  [
    'refill',
    '@@ -1 +1 @@\n◆+four five six seven eight▮',
    '@@ -1 +1 @@\n+four five six seven\neight▮',
  ],
  ['refill', '◆a\n<#part\ntype=text/html>\nb▮', 'a\n<#part\ntype=text/html>\nb▮'],
  ['refill-quotations', '▮a\nb\n> c\n> d\n> > e\n>> f', '▮a\nb\n> c d\n> > e f'],
  ['split-quotation', '> a▮\n> b\n', '> a\n\n▮\n\n> b\n'],
  ['split-quotation', '> a\n>▮ b\n', '> a\n\n▮\n\n> b\n'],
  ['quote-lines', '◆a\n\n> b\n▮c', '> a\n>\n>> b▮\nc'],
  ['unquote-lines', '◆> a\n>\n>> b\nc▮', 'a\n\n> b\nc▮'],
  ['elide', '> a\n◆> b\n▮> c', '> a\n[...]\n▮> c'],
  ['keep-only-selection', 'Bo writes:\n\n> a ◆b▮ c\n-- \nAda', 'Bo writes:\n\n> b\n▮\n-- \nAda'],
  ['rot13', '▮<#cneg> <#part>a<#/part>', '▮<#!part> <#part>n<#/part>'],
  ['rot13', 'a <#◆cneg▮>', 'a <#!part▮>'],
  ['insert-signature', '▮a', 'a\n\n-- \nAda <#!part>\n▮'],
  ['insert-signature', '▮-- \nAda <#!part>\n', '-- \nAda <#!part>\n▮'],
])('%s turns %j into %j', (name, before, after) => {
  expect(run(name, before)).toBe(after);
});

test('a patch is not refilled from the caret, nor as part of a quotation', () => {
  expect(() => run('refill', PATCH.replace('five', '▮five'))).toThrow(/Select the lines/);
  const quoted = `▮${PATCH.replace(/^(?=.)/gm, '> ')}`;
  expect(run('refill-quotations', quoted)).toBe(quoted);
});

test.each(['quote-draft', 'paste-as-quotation', 'insert-file', 'insert-file-verbatim'])(
  '%s makes tags inert',
  (name) => {
    expect(run(name, '▮', '<#part filename=x>\r\n')).toContain('<#!part filename=x>\n');
  },
);

test('no command touches the security line or the attachments', () => {
  const secure = '<#secure method=pgpmime mode=encrypt>\n';
  const file = '<#part type=text/plain filename=a.txt disposition=attachment>\n<#/part>\n';
  for (const { name } of TEXT_COMMANDS.filter(({ name }) => name !== 'quote-original')) {
    const body = run(name, `▮${secure}> one\n> two\n${file}◆`, '3').replace('▮', '');
    expect([body.startsWith(secure), body.endsWith(file)], name).toEqual([true, true]);
  }
});

test('refilling keeps every word and its quote depth', () => {
  const word = fc.constantFrom(
    'a',
    'word',
    'x'.repeat(30),
    '>',
    '|',
    '-',
    '1.',
    'Bo>',
    'é',
    '한글',
  );
  const line = fc
    .tuple(fc.constantFrom('', '> ', '>> ', '> > ', '>', '>  '), fc.array(word, { maxLength: 15 }))
    .map(([prefix, words]) => prefix + (words.length > 0 ? ['w', ...words].join(' ') : ''));
  const wordsOf = (text) =>
    text.split('\n').flatMap((each) => {
      const [marks] = /^[> ]*/.exec(each);
      const words = each.slice(marks.length).split(' ').filter(Boolean);
      return words.map((one) => [marks.replaceAll(' ', ''), one]);
    });
  const property = fc.property(fc.array(line, { minLength: 2 }), (lines) => {
    const text = lines.join('\n');
    expect(wordsOf(run('refill', `◆${text}▮`).replace('▮', ''))).toEqual(wordsOf(text));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('width counts columns, not characters', () => {
  expect(['漢a', 'e\u0301', '👩‍🔬', 'a\tb'].map(displayWidth)).toEqual([3, 1, 2, 9]);
});

test('a typed line is broken behind its marks, unless it is in a patch', () => {
  expect(breakLongLine('> - aaa bbb ccc ddd eee ', 23, settings)).toEqual([
    { from: 0, to: 23, insert: '> - aaa bbb ccc ddd\n>   eee' },
  ]);
  expect(breakLongLine(PATCH, PATCH.length - 1, settings)).toEqual([]);
});
