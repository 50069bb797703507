import { expect, it } from 'vitest';
import { utf8 } from './bytes';
import { encodeQuotedPrintable } from './quoted-printable';

const full = 'x'.repeat(75);

it.each([
  ['a trailing blank', 'a \r\nb\t', 'a=20\r\nb=09'],
  ['From at the start of a line', 'From a From b', '=46rom a From b'],
  ['From after a soft break', `${full}From a`, `${full}=\r\n=46rom a`],
  ['a hyphen after a soft break', `${full}--`, `${full}=\r\n=2D-`],
  ['bare line ends', 'a\rb\nc=', 'a=0Db=0Ac=3D'],
  ['a byte that does not fit its line', `${full.slice(2)}é`, `${full.slice(2)}=\r\n=C3=A9`],
])('escapes %s', (_, text, expected) => {
  expect(new TextDecoder().decode(encodeQuotedPrintable(utf8(text)))).toBe(expected);
});
