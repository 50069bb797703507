import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadConfig } from '@sealwax/relay/config/config';
import { openState } from '@sealwax/relay/state/state';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { startRedis } from '../support/redis';

describe.each(['lmdb', 'Redis'])('state in %s', (kind) => {
  const dataDir = mkdtempSync(join(tmpdir(), 'sealwax-state-'));
  let redis, state;
  beforeAll(async () => {
    redis = kind === 'Redis' ? await startRedis() : undefined;
    const limits = { rateLimit: '3', recipientLimit: '10', uploadLimit: '2' };
    state = await openState(loadConfig({ dataDir, redisUrl: redis?.url, ...limits }, {}));
  });
  afterAll(async () => {
    await state.close();
    await redis?.stop();
    rmSync(dataDir, { recursive: true });
  });

  test('a value under a key of any length is kept until it lapses', async () => {
    const long = 'é'.repeat(5000);
    await state.store.set(long, 'kept', 60);
    await state.store.set('brief', 'gone', 0.001);
    expect(await state.store.get(long)).toBe('kept');
    await vi.waitFor(async () => expect(await state.store.get('brief')).toBeUndefined());
  });

  test('a count loses nothing to a race, and keeps its first deadline', async () => {
    await Promise.all(Array.from({ length: 20 }, () => state.store.add('tries', 1, 600)));
    const { count, secondsLeft } = await state.store.add('tries', -1, 9000);
    expect(count).toBe(19);
    expect(secondsLeft).toBeLessThanOrEqual(600);
    expect(await state.store.get('tries')).toBe('19');
  });

  test('each limit holds for its own user, and a try that does not count is given back', async () => {
    const admit = (recipients) => state.limiter.admit('ada', recipients);
    const [deferred, sent] = [await admit(4), await admit(5)];
    expect((await admit(2)).message).toMatch(/10 recipients an hour/);
    expect(await admit(1)).toMatchObject({
      message: expect.stringMatching(/2 uploads/),
      retryAfterSeconds: 5,
    });
    await deferred.release(false);
    await sent.release(true);
    await (await admit(3)).release(true);
    await (await admit(1)).release(true);
    expect((await admit(1)).message).toMatch(/3 messages an hour/);
    await (await state.limiter.admit('bo', 10)).release(true);
  });

  if (kind !== 'Redis') return;
  test('what is an hour old, and the uploads of a dead replica, stop counting', async () => {
    const held = [await state.limiter.admit('cy', 5), await state.limiter.admit('cy', 5)];
    expect((await state.limiter.admit('cy', 1)).kind).toBe('limited');
    const sets = ['sent', 'uploads'].map((name) => redis.command('KEYS', `sealwax:1:${name}:*`));
    for (const name of (await Promise.all(sets)).flat()) {
      await redis.command('ZUNIONSTORE', name, '1', name, 'WEIGHTS', '0.5');
    }
    const admission = await state.limiter.admit('cy', 10);
    expect(admission.kind).toBe('admitted');
    await Promise.all([...held, admission].map(({ release }) => release(true)));
  });
});
