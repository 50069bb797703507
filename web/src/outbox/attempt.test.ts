import { expect, test } from 'vitest';
import { attempt } from './attempt';

const DAY = 86_400_000;
const result = (outcome, rest) => ({
  outcome,
  message: outcome,
  recipients: [],
  transcript: [],
  ...rest,
});
const message = (...deliveries) => ({
  server: 'default',
  retries: { made: 0, most: 10 },
  deliveries: deliveries.map((delivery, index) => ({
    key: `key${index}`,
    state: 'queued',
    ...delivery,
  })),
});

function courier({ posts = [], lookUps = [], obstacle, now = 0 } = {}) {
  const log = [];
  return {
    log,
    now: () => now,
    obstacle: async () => obstacle,
    post: async ({ key }) => (log.push(`post ${key}`), posts.shift()),
    lookUp: async (key) => (log.push(`ask ${key}`), lookUps.shift()),
    store: async ({ deliveries }) => log.push(`store ${deliveries.map(({ state }) => state)}`),
  };
}

test('each post is stored first, and what has gone or is in doubt is left alone', async () => {
  const relay = courier({ posts: [result('accepted')] });
  const after = await attempt(message({ state: 'accepted' }, { state: 'unknown' }, {}), relay);
  expect(relay.log).toEqual([
    'store accepted,unknown,sending',
    'post key2',
    'store accepted,unknown,accepted',
  ]);
  expect(after.due).toBeUndefined();
});

test('a deferred message is retried ten times, each wait longer up to an hour', async () => {
  const waits = [];
  let current = message({});
  do {
    current = await attempt(current, courier({ posts: [result('deferred')] }));
    waits.push(current.due / 1000);
  } while (current.due !== undefined);
  expect(waits.slice(0, -1)).toEqual([15, 30, 60, 120, 240, 480, 960, 1920, 3600, 3600]);
});

test('an absent relay uses up no retry', async () => {
  const after = await attempt(
    message({}),
    courier({ obstacle: { reason: 'Away', passing: true } }),
  );
  expect(after).toMatchObject({
    due: 5000,
    retries: { made: 0 },
    deliveries: [{ state: 'deferred' }],
  });
});

test('a lost answer is asked for by key, and nothing is posted while the relay cannot say', async () => {
  const lost = await attempt(message({}), courier());
  expect(lost.deliveries[0].state).toBe('sending');
  const silent = courier();
  await attempt(lost, silent);
  expect(silent.log).toEqual(['ask key0', 'store sending']);
  const back = courier({ lookUps: [result('accepted')] });
  await attempt(lost, back);
  expect(back.log).toEqual(['ask key0', 'store accepted']);
});

test('an attempt that the ledger has forgotten becomes unknown without a request', async () => {
  const relay = courier({ now: 31 * DAY, lookUps: ['none'] });
  const after = await attempt(message({ state: 'sending', postedAt: 0 }), relay);
  expect(relay.log).toEqual(['store unknown']);
  expect(after.due).toBeUndefined();
});

test('an ended sign-in defers the message instead of refusing it', async () => {
  const after = await attempt(
    message({}),
    courier({ posts: [result('refused', { reason: 'sign-in' })] }),
  );
  expect(after).toMatchObject({ due: 5000, deliveries: [{ state: 'deferred' }] });
});

test('a page that dies between two copies leaves a message that is due and cannot be undone', async () => {
  const stored = [];
  const relay = courier({ posts: [result('accepted'), result('accepted')], now: 7 });
  await attempt(message({ state: 'held' }, { state: 'held' }), {
    ...relay,
    store: async (step) => stored.push(step),
  });
  expect(stored[0]).toMatchObject({
    due: 7,
    deliveries: [{ state: 'sending' }, { state: 'queued' }],
  });
});

test.each([
  [[3000], 3000, 0],
  [[5], 5, 0],
  [[3000, undefined], 3000, 1],
  [[5, undefined], 15, 1],
  [[1e12], 86_400, 0],
])('Retry-After %j is a wait of %d s, and uses %d retries', async (asked, seconds, made) => {
  const posts = asked.map((retryAfterSeconds) => result('deferred', { retryAfterSeconds }));
  const after = await attempt(message(...asked.map(() => ({}))), courier({ posts }));
  expect(after).toMatchObject({ due: seconds * 1000, retries: { made } });
});
