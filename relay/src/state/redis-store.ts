import { digest } from './digest';
import type { ExpiringStore } from './expiring-store';
import { KEY_PREFIX, type Redis } from './redis';

const ADD = `
local count = redis.call('INCRBY', KEYS[1], ARGV[1])
if redis.call('PTTL', KEYS[1]) < 0 then redis.call('PEXPIRE', KEYS[1], ARGV[2]) end
return { count, redis.call('PTTL', KEYS[1]) }`;

const keyOf = (key: string): string => `${KEY_PREFIX}state:${digest([key])}`;
/** Redis takes only a whole, positive time. */
const lifetimeOf = (seconds: number): number => Math.max(1, Math.ceil(seconds * 1000));

export function createRedisStore(redis: Redis): ExpiringStore {
  return {
    get: async (key) => (await redis.send<string | null>('GET', keyOf(key))) ?? undefined,
    set: (key, value, seconds) => redis.send('SET', keyOf(key), value, 'PX', lifetimeOf(seconds)),
    async add(key, amount, seconds) {
      const [count, left] = await redis.script<[number, number]>(
        ADD,
        [keyOf(key)],
        [amount, lifetimeOf(seconds)],
      );
      return { count, secondsLeft: Math.ceil(left / 1000) };
    },
  };
}
