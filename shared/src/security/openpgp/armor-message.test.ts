import { armor, enums } from 'openpgp';
import { expect, it } from 'vitest';
import { armorMessage } from './armor-message';

const squeezed = (text: string) => text.replace(/\s/g, '');
const ours = (bytes: Uint8Array) => new TextDecoder().decode(armorMessage(bytes));

it.each([4, 5, 6, 7, 57, 114, 1001])('agrees with the library on %i bytes', (length) => {
  const bytes = Uint8Array.from({ length }, (_, index) => index * 37 + 200);
  const theirs = Reflect.apply(armor, undefined, [enums.armor.message, bytes, 0, 0, '', true]);
  expect(squeezed(ours(bytes))).toBe(squeezed(theirs));
});

it('leaves the checksum off the packets of RFC 9580', () => {
  expect(ours(Uint8Array.of(0xc1, 90, 6))).not.toMatch(/^=/m);
  expect(ours(Uint8Array.of(0xc1, 192, 90, 6))).not.toMatch(/^=/m);
});
