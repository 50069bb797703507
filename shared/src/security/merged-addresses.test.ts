import { expect, it } from 'vitest';
import { mergedAddresses } from './merged-addresses';

const [ANA, WORK] = ['ana@example.org', 'work@example.org'];
const key = (named, addresses = named) => ({ userIds: named.map((a) => `Ana <${a}>`), addresses });

it('keeps an Autocrypt address that no user id names', () => {
  const bound = key([WORK], [ANA]);
  expect(mergedAddresses(key([WORK]), [bound, bound])).toEqual([ANA]);
  expect(mergedAddresses(key([WORK]), [bound, key([WORK])])).toEqual([WORK, ANA]);
});

it('leaves out an address that was not looked up', () => {
  const found = key([ANA, WORK], [ANA]);
  expect(mergedAddresses(key([ANA, WORK]), [found, found])).toEqual([ANA]);
});

it('drops an address whose user id was revoked', () => {
  expect(mergedAddresses(key([ANA]), [key([ANA, WORK]), key([ANA])])).toEqual([ANA]);
});
