import { messageOf, StartupError } from '../config/startup-error';
import { createRedisLedger } from '../ledger/redis-ledger';
import type { Limits } from '../submission/rate-limiter';
import { createRedisRateLimiter } from '../submission/redis-rate-limiter';
import { connectRedis, KEY_PREFIX, type Redis } from './redis';
import { warningsAbout } from './redis-settings';
import { createRedisStore } from './redis-store';
import type { State } from './state';

/** A full or read-only Redis still answers PING. */
function takesWrites(redis: Redis): Promise<boolean> {
  return redis.send('SET', `${KEY_PREFIX}ready`, '', 'PX', 1000).then(
    () => true,
    () => false,
  );
}

/** Gives the warnings about its settings, or throws a `StartupError` if it cannot be used. */
export async function tryRedis(url: string): Promise<string[]> {
  const redis = await connectRedis(url);
  try {
    // Without a connection, a write would only fail as "offline".
    if (!redis.lastFailure() && (await takesWrites(redis))) return await warningsAbout(redis);
    const cause = messageOf(redis.lastFailure()) || 'no connection';
    throw new StartupError(
      `Redis cannot be used (${cause}). Check that it runs and takes writes, and SEALWAX_REDIS_URL.`,
    );
  } finally {
    redis.close();
  }
}

export async function openRedisState(url: string, limits: Limits): Promise<State> {
  const redis = await connectRedis(url);
  const ledger = createRedisLedger(redis);
  return {
    ledger,
    store: createRedisStore(redis),
    limiter: createRedisRateLimiter(redis, limits),
    warnings: await warningsAbout(redis),
    isReady: () => takesWrites(redis),
    async close() {
      await ledger.close();
      redis.close();
    },
  };
}
