import { EditorState } from '@codemirror/state';
import { HEADER_SEPARATOR as LINE } from '@sealwax/shared/draft/text-form';
import { expect, test } from 'vitest';
import { keepSeparator } from './separator';

const doc = `To: a\nSubject: b\n${LINE}\nbody`;
const start = EditorState.create({ doc, extensions: keepSeparator });
const edit = (state, from, to, insert = '') =>
  state.update({ changes: { from, to, insert } }).state;

test('text with its own separator replaces a range that holds the old one', () => {
  const other = `To: c\n${LINE}\nnew`;
  expect(edit(start, 0, doc.length, other).sliceDoc()).toBe(other);
  expect(edit(start, 6, doc.length - 2, other).sliceDoc()).toBe(`To: a\n${other}dy`);
  expect(edit(start, 0, doc.length, `To: c\n${LINE}`).sliceDoc()).toBe(`To: c\n${LINE}\n`);
});

test('a draft that was cut whole is pasted back whole, wherever the caret is', () => {
  const cut = edit(start, 0, doc.length);
  expect(cut.sliceDoc().trim()).toBe(LINE);
  for (const at of [0, cut.doc.length]) expect(edit(cut, at, at, doc).sliceDoc()).toBe(doc);
});

test('a draft pasted among the headers shares their separator', () => {
  const { doc: after } = edit(start, 6, 6, `Cc: c\n${LINE}\nnew `);
  expect(after.toString()).toBe(`To: a\nCc: c\nSubject: b\n${LINE}\nnew body`);
});

test('the separator cannot be damaged', () => {
  const at = doc.indexOf(LINE);
  for (const from of [at - 1, at + 3, at + LINE.length])
    expect(edit(start, from, from + 1).sliceDoc()).toBe(doc);
  expect(edit(start, at, at, 'x').sliceDoc()).toBe(doc);
});
