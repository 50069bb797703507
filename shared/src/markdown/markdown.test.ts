import { describe, expect, test } from 'vitest';
import { htmlToMarkdown } from './from-html';
import { markdownHtml } from './html';
import { imageMarkdown } from './links';
import { makeLink, toggleCode, toggleInline, toggleLines } from './marks';
import { imagesIn, parseMarkdown } from './tree';

const html = (text) =>
  /<body.*?>(.*)<\/body>/s
    .exec(markdownHtml(parseMarkdown(text, new Set()), new Map()))[1]
    .replace(/ (?:style|dir|type)="[^"]*"|\n/g, '');

describe('Markdown as HTML', () => {
  test.each([
    ['Thanks,\nAda', '<p>Thanks,<br>Ada</p>'],
    ['<b onclick=x>hi</b>', '<p>&lt;b onclick=x&gt;hi&lt;/b&gt;</p>'],
    ['> Ready?\nYes.', '<blockquote><p>Ready?</p></blockquote><p>Yes.</p>'],
    ['>> a\n> b', '<blockquote><blockquote><p>a</p></blockquote><p>b</p></blockquote>'],
    ['Bye\n-- \n*Ada*\n# 12', '<p>Bye</p><div>-- <br>*Ada*<br># 12</div>'],
    ['```\n-- \n```', '<pre>-- </pre>'],
    ['Bye\n---\nAda', '<p>Bye</p><hr><p>Ada</p>'],
    ['[a](javascript:x)', '<p><span>[a](javascript:x)</span></p>'],
    ['![a](https://example.org/a.png)', '<p><a href="https://example.org/a.png">a</a></p>'],
    ['![a](/etc/passwd)', '<p>![a](/etc/passwd)</p>'],
    ['[1]: notes', '<p>[1]: notes</p>'],
    ['3. c', '<ol start="3"><li>c</li></ol>'],
  ])('%j', (text, expected) => expect(html(text)).toBe(expected));

  test.each(['a (2).png', '100%20.png', 'a:b[1]&amp;.png', '图 <1>.png'])('finds %s', (name) => {
    expect(imagesIn(parseMarkdown(imageMarkdown(name), new Set([name])))).toEqual([name]);
  });
});

describe('pasted HTML as Markdown', () => {
  test.each([
    [
      '<p><b>Due </b>Friday</p><ul><li>a<ol><li>b</ol><li>c</ul>',
      '**Due** Friday\n\n- a\n  1. b\n- c',
    ],
    ['<b style="font-weight:normal"><span style="font-weight:700">a</span> b</b>', '**a** b'],
    [
      '<a href="https://example.org/a(1)">x</a><script>y</script>',
      '[x](https://example.org/a%281%29)',
    ],
    ['<a href="javascript:x">2*3</a>', '2\\*3'],
    ['<pre>a\n  b</pre>', '```\na\n  b\n```'],
    ['<table><tr><th>a<th>b<tr><td>1<td>2</table>', '| a | b |\n| --- | --- |\n| 1 | 2 |'],
    ['<span>only text</span>', undefined],
    ['<b>'.repeat(5000), undefined],
  ])('case %#', (source, expected) => expect(htmlToMarkdown(source)).toBe(expected));
});

describe('formatting, with « and » around the selection', () => {
  const bold = (marked) => toggleInline(marked, '**');
  test.each([
    ['a «b »c', 'a **«b»** c', bold],
    ['**«b»**', '«b»', bold],
    ['«**b**»', '«b»', bold],
    ['wo«»rd', '**«word»**', bold],
    ['**b«»**', '**b**«»', bold],
    ['«- a\n\n- b»', '«- **a**\n\n- **b**»', bold],
    ['**«b»**', '***«b»***', (marked) => toggleInline(marked, '*')],
    ['«- a\n- b\n»c', '«1. a\n2. b»\nc', (marked) => toggleLines(marked, 'numbers')],
    ['«»', '- «»', (marked) => toggleLines(marked, 'bullets')],
    ['«a\nb»', '«```\na\nb\n```»', toggleCode],
    ['«a»', '[a](https://example.org)«»', (marked) => makeLink(marked, 'example.org')],
  ])('%j becomes %j', (before, after, change) => {
    const range = { from: before.indexOf('«'), to: before.indexOf('»') - 1 };
    const { text, from, to } = change({ text: before.replace(/[«»]/g, ''), ...range });
    expect(`${text.slice(0, from)}«${text.slice(from, to)}»${text.slice(to)}`).toBe(after);
  });
});
