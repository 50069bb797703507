import { expect, test } from 'vitest';
import { describeProtection } from './describe';

const signer = { addresses: ['ana@example.org'], userIds: [] };

test.each([
  [{ status: 'invalid', signer }, 'error', 'is not valid'],
  [{ status: 'invalid' }, 'warning', 'was not checked'],
  [{ status: 'unknown-key', signer }, 'info', 'was not checked'],
])('only a signature that was compared is called not valid: %j', (signature, tone, words) => {
  const protection = { method: 'pgpmime', encryption: { state: 'none' }, signatures: [signature] };
  expect(describeProtection(protection)[1]).toMatchObject({
    tone,
    text: expect.stringContaining(words),
  });
});
