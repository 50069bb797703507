import { describe, expect, it } from 'vitest';
import { acceptKey, admitKey } from './admit-key';
import { recipientKey } from './recipient-key';

const key = (fingerprint, rest = {}) => ({
  kind: 'openpgp',
  format: 1,
  fingerprint,
  userIds: ['Ana'],
  addresses: ['ana@bücher.example'],
  created: 1,
  expires: null,
  publicArmor: fingerprint,
  ...rest,
});

async function chosen(records, method = 'pgpmime') {
  const found = await recipientKey(records, 'ANA@xn--bcher-kva.example', method, new Date(1000));
  return [found.status, found.record?.fingerprint];
}

describe('the key for a recipient', () => {
  it.each([
    ['sign-only', undefined, [key('A', { usage: ['sign'] })]],
    ['missing', undefined, [key('A', { kind: 'x509' })]],
    ['missing', undefined, [key('A', { trust: 'pending' })]],
    ['found', 'B', [key('A'), key('B', { created: 2 })]],
    ['found', 'A', [key('A'), key('B', { trust: 'pending', revoked: true })]],
    ['verified', 'A', [key('A', { trust: 'verified' }), key('B', { created: 2 })]],
    ['verified', 'A', [key('A', { secretArmor: 's' }), key('B', { trust: 'pending' })]],
    ['expired', 'A', [key('A', { encryptsUntil: 5 })]],
    ['revoked', 'B', [key('A', { trust: 'replaced' }), key('B', { revoked: true })]],
    ['changed', 'A', [key('A'), key('B', { created: 2, trust: 'pending' })]],
  ])('is %s in case %#', async (status, fingerprint, records) => {
    expect(await chosen(records)).toEqual([status, fingerprint]);
  });
});

describe('a key that arrives', () => {
  it('waits beside a known one until it is accepted, whatever it claims', async () => {
    const known = [key('A', { trust: 'verified', created: 9 })];
    const arrived = admitKey(known, key('B', { trust: 'verified' }));
    expect(await chosen([...known, arrived])).toEqual(['changed', 'A']);
    expect(admitKey([...known, arrived], key('B')).trust).toBe('pending');
    expect(await chosen(acceptKey(known, arrived))).toEqual(['found', 'B']);
  });

  it('brings a renewal, and leaves trust and secret', () => {
    const renewed = key('A', { updated: 2, expires: 99 });
    expect(admitKey([key('A', { trust: 'verified', expires: 5 })], renewed)).toMatchObject({
      trust: 'verified',
      expires: 99,
    });
    expect(admitKey([key('A', { secretArmor: 's' })], renewed).secretArmor).toBe('s');
  });

  it('cannot undo a renewal or a revocation', () => {
    expect(admitKey([key('A', { updated: 2 })], key('A', { expires: 5 })).expires).toBeNull();
    expect(admitKey([key('A', { revoked: true })], key('A', { updated: 2 })).revoked).toBe(true);
  });

  it('cannot take over an address by adding a user id', () => {
    const known = [key('A'), key('M', { addresses: ['m@example.org'] })];
    const grown = key('M', { addresses: ['m@example.org', 'ana@bücher.example'], updated: 2 });
    expect(admitKey(known, grown).addresses).toEqual(['m@example.org']);
  });
});
