import { expect, test } from 'vitest';
import { createRateLimiter, HOUR, limited } from './rate-limiter';

const NONE = { messagesAnHour: 0, recipientsAnHour: 0, uploadsAtOnce: 0 };

test('each user has their own hour, which slides', async () => {
  let time = 0;
  const limiter = createRateLimiter({ ...NONE, messagesAnHour: 1 }, () => time);
  await limiter.admit('ada', 1);
  time = 600_000;
  expect(await limiter.admit('ada', 1)).toMatchObject({ kind: 'limited', retryAfterSeconds: 3000 });
  expect((await limiter.admit('bo', 1)).kind).toBe('admitted');
  time = HOUR;
  expect((await limiter.admit('ada', 1)).kind).toBe('admitted');
});

test('the wait for recipients lasts until enough of them have lapsed', async () => {
  let time = 0;
  const limiter = createRateLimiter({ ...NONE, recipientsAnHour: 10 }, () => time);
  await limiter.admit('ada', 2);
  time = 600_000;
  await limiter.admit('ada', 7);
  expect(await limiter.admit('ada', 3)).toMatchObject({ retryAfterSeconds: 3000 });
  expect(await limiter.admit('ada', 4)).toMatchObject({ retryAfterSeconds: 3600 });
  time = HOUR;
  expect((await limiter.admit('ada', 3)).kind).toBe('admitted');
});

test.each([
  ['messagesAnHour', 1, '1 message an hour'],
  ['recipientsAnHour', 1, '1 recipient an hour'],
  ['uploadsAtOnce', 1, '1 upload at once'],
  ['uploadsAtOnce', 8, '8 uploads at once'],
])('%s of %d is worded as %s', (name, limit, words) => {
  expect(limited({ ...NONE, [name]: limit }, name).message).toContain(words);
});
