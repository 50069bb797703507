import { expect, it } from 'vitest';
import { mediaTypeOf } from './media-type';

it.each([
  ['a.bin', 'Image/PNG; x=1', 'image/png'],
  ['A.PDF', 'application/octet-stream', 'application/pdf'],
  ['a.eml', 'a/b\r\nBcc: c', 'message/rfc822'],
  ['fix.patch', '', 'text/x-diff'],
  ['zip', '', 'application/octet-stream'],
])('takes %j, declared as %j, for %s', (name, declared, expected) => {
  expect(mediaTypeOf(name, declared)).toBe(expected);
});
