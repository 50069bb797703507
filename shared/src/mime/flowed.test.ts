import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeFlowed } from './flowed';

/** RFC 3676 section 4.1: each paragraph with its quote depth. */
function unflow({ text, delSp }) {
  const paragraphs = [];
  let open = false;
  for (const line of text.split('\n')) {
    const [, marks, content] = /^(>*) ?(.*)$/.exec(line);
    if (open) expect(marks.length).toBe(paragraphs.at(-1)[0]);
    else paragraphs.push([marks.length, '']);
    open = content.endsWith(' ') && content !== '-- ';
    paragraphs.at(-1)[1] += open && delSp ? content.slice(0, -1) : content;
  }
  return paragraphs;
}

const long = 'one two three four five six seven eight';
const wrapped = 'one two three four five six \nseven eight';

it('leaves text alone when no line needs wrapping', () => {
  expect(encodeFlowed(`short \n${'x'.repeat(200)}\n`, 30)).toBeUndefined();
});

it('ends inner lines with a space, and last lines without', () => {
  expect(encodeFlowed(`${long} \n\n${long}\n`, 30)).toEqual({
    text: `${wrapped}\n\n${wrapped}\n`,
    delSp: false,
  });
});

it('stuffs lines and keeps the signature separator', () => {
  expect(encodeFlowed(`From a\n b\n-- \n${long}`, 30).text).toBe(` From a\n  b\n-- \n${wrapped}`);
});

it('repeats the quote marks', () => {
  expect(encodeFlowed(`> ${long}`, 30).text).toBe('> one two three four five six \n> seven eight');
});

it('breaks Japanese between letters, never before a full stop', () => {
  const { text, delSp } = encodeFlowed('日本語です。'.repeat(40), 72);
  expect(delSp).toBe(true);
  expect(text).not.toMatch(/^。|.{38}/m);
});

it('keeps every paragraph and its depth', () => {
  const piece = fc.constantFrom(
    'word ',
    ' ',
    '-- ',
    'From ',
    '>',
    'x'.repeat(40),
    '昼食'.repeat(9),
  );
  const content = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join('').trimEnd());
  const paragraph = fc
    .tuple(fc.nat(3), content)
    .filter(([depth, text]) => depth || text[0] !== '>');
  const property = fc.property(fc.array(paragraph), (some) => {
    const paragraphs = [...some, [0, long]];
    const lines = paragraphs.map(([depth, text]) =>
      depth ? `${'>'.repeat(depth)} ${text}` : text,
    );
    expect(unflow(encodeFlowed(lines.join('\n'), 30))).toEqual(paragraphs);
  });
  fc.assert(property, { seed: 3676, numRuns: 500 });
});
