import { expect, test } from 'vitest';
import { createSealer } from './seal';

test('a seal opens only unaltered, in time, and with its own secret and purpose', () => {
  const sealer = createSealer('secret', 'purpose');
  const sealed = sealer.seal('hunter-22', 1000);
  expect(Buffer.from(sealed.slice(3), 'base64url').toString()).not.toContain('hunter');
  expect(sealer.unseal(sealed, 999)).toBe('hunter-22');
  expect(sealer.unseal(sealed, 1000)).toBeNull();
  expect(createSealer('other', 'purpose').unseal(sealed, 0)).toBeNull();
  expect(createSealer('secret', 'other').unseal(sealed, 0)).toBeNull();
  for (let at = 0; at < sealed.length; at++) {
    const altered = sealed.slice(0, at) + (sealed[at] === 'A' ? 'B' : 'A') + sealed.slice(at + 1);
    expect(sealer.unseal(altered, 0)).toBeNull();
  }
});
