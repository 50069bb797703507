import { expect, test } from 'vitest';
import { CONCURRENT_UPLOADS, createRateLimiter } from './rate-limiter';

test('each user has their own hour, which slides', async () => {
  let time = 0;
  const limiter = createRateLimiter(1, () => time);
  await limiter.admit('ada');
  time = 600_000;
  expect(await limiter.admit('ada')).toMatchObject({ kind: 'limited', retryAfterSeconds: 3000 });
  expect((await limiter.admit('bo')).kind).toBe('admitted');
  time = 3_600_000;
  expect((await limiter.admit('ada')).kind).toBe('admitted');
});

test.each([
  [100, 'limited'],
  [0, 'admitted'],
])('with a rate of %i, one upload too many at once is %s', async (rate, kind) => {
  const limiter = createRateLimiter(rate);
  for (let count = 0; count < CONCURRENT_UPLOADS; count++) await limiter.admit('ada');
  expect((await limiter.admit('ada')).kind).toBe(kind);
});
