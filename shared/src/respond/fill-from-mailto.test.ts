import { expect, test } from 'vitest';
import { fillFromMailto } from './fill-from-mailto';

const link = 'mailto:?subject=Hi&body=Text';
const draft = (value, body) => ({ headers: [{ name: 'Subject', value }], body, files: [] });

test('a link fills what is empty', () => {
  expect(fillFromMailto(draft('', ''), link)).toEqual({ draft: draft('Hi', 'Text'), unused: [] });
});

test('a link overwrites nothing, and names what it left out', () => {
  const written = draft('Mine', 'Words');
  expect(fillFromMailto(written, link)).toEqual({ draft: written, unused: ['Subject', 'body'] });
});
