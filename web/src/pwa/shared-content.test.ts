import { expect, test } from 'vitest';
import { sharedContent } from './shared-content';

function read(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return sharedContent(form);
}

test('a link is given once, whichever fields hold it', () => {
  const url = 'https://example.org/';
  expect(read({ url }).text).toBe(url);
  expect(read({ text: `See ${url}`, url }).text).toBe(`See ${url}`);
  expect(read({ text: 'See\r\nthis', url }).text).toBe(`See\nthis\n${url}`);
});

test('a title stays one line', () => {
  expect(read({ title: ' One\r\nBcc: two\0' }).subject).toBe('One Bcc: two');
});

test('an empty file is kept, and the placeholder for no file is not', () => {
  expect(read({ files: new File([], 'empty.txt') }).files).toHaveLength(1);
  expect(read({ files: new File([], '') }).files).toEqual([]);
});
