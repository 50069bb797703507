import { createRedisLedger } from '../ledger/redis-ledger';
import type { Limits } from '../submission/rate-limiter';
import { createRedisRateLimiter } from '../submission/redis-rate-limiter';
import { connectRedis, KEY_PREFIX } from './redis';
import { warningsAbout } from './redis-settings';
import { createRedisStore } from './redis-store';
import type { State } from './state';

export async function openRedisState(url: string, limits: Limits): Promise<State> {
  const redis = await connectRedis(url);
  const ledger = createRedisLedger(redis);
  return {
    ledger,
    store: createRedisStore(redis),
    limiter: createRedisRateLimiter(redis, limits),
    warnings: await warningsAbout(redis),
    // A full or read-only Redis still answers PING, so this tries a write.
    isReady: () =>
      redis.send('SET', `${KEY_PREFIX}ready`, '', 'PX', 1000).then(
        () => true,
        () => false,
      ),
    async close() {
      await ledger.close();
      redis.close();
    },
  };
}
