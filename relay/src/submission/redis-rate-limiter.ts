import { randomUUID } from 'node:crypto';
import { digest } from '../state/digest';
import { KEY_PREFIX, LEASE_MILLISECONDS, RENEWAL_MILLISECONDS, type Redis } from '../state/redis';
import { HOUR, limited, type Limits, type RateLimiter } from './rate-limiter';

// `sent` and `uploads` are sorted by when each member lapses, on Redis's clock. A member starts
// with its number of recipients, and `total` is the sum of those in `sent`.
const NAMES = `
local sent, total, uploads, member = KEYS[1], KEYS[2], KEYS[3], ARGV[1]
local clock = redis.call('TIME')
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)
local function recipientsOf(name) return tonumber(string.match(name, '^%d+')) end
local function forget(name)
  if redis.call('ZREM', sent, name) == 1 then redis.call('DECRBY', total, recipientsOf(name)) end
  if redis.call('EXISTS', sent) == 0 then redis.call('DEL', total) end
end`;

const ADMIT = `${NAMES}
local function excess(used, limit) return limit == '0' and 0 or used - limit end
local function waitFor(needed)
  local oldest = redis.call('ZRANGE', sent, 0, needed - 1, 'WITHSCORES')
  for index = 1, #oldest, 2 do
    needed = needed - recipientsOf(oldest[index])
    if needed <= 0 then return oldest[index + 1] - now end
  end
  return ${HOUR}
end
for _, old in ipairs(redis.call('ZRANGEBYSCORE', sent, 0, now)) do forget(old) end
redis.call('ZREMRANGEBYSCORE', uploads, 0, now)

local over = excess((redis.call('GET', total) or 0) + recipientsOf(member), ARGV[3])
if over > 0 then return { 'recipientsAnHour', waitFor(over) } end
if excess(redis.call('ZCARD', sent) + 1, ARGV[2]) > 0 then return { 'messagesAnHour', waitFor(1) } end
if excess(redis.call('ZCARD', uploads) + 1, ARGV[4]) > 0 then return { 'uploadsAtOnce' } end

redis.call('ZADD', sent, now + ${HOUR}, member)
redis.call('INCRBY', total, recipientsOf(member))
redis.call('ZADD', uploads, now + ${LEASE_MILLISECONDS}, member)
for _, key in ipairs(KEYS) do redis.call('PEXPIREAT', key, now + ${HOUR}) end
return {}`;

const RENEW = `${NAMES}
redis.call('ZADD', uploads, 'XX', now + ${LEASE_MILLISECONDS}, member)`;

const RELEASE = `${NAMES}
redis.call('ZREM', uploads, member)
if ARGV[2] == 'false' then forget(member) end`;

/** The same limits as `createRateLimiter`, shared by every replica. */
export function createRedisRateLimiter(redis: Redis, limits: Limits): RateLimiter {
  return {
    async admit(user, recipients) {
      const id = digest([user]);
      const keys = ['sent', 'recipients', 'uploads'].map((name) => `${KEY_PREFIX}${name}:${id}`);
      const member = `${recipients} ${randomUUID()}`;
      const [reached, wait] = await redis.script<[(keyof Limits)?, number?]>(ADMIT, keys, [
        member,
        limits.messagesAnHour,
        limits.recipientsAnHour,
        limits.uploadsAtOnce,
      ]);
      if (reached) return limited(limits, reached, wait);

      // Whatever Redis misses here lapses by itself.
      const tell = (script: string, ...values: string[]): Promise<void> =>
        redis.script<undefined>(script, keys, [member, ...values]).catch(() => undefined);
      const renewal = setInterval(() => tell(RENEW), RENEWAL_MILLISECONDS).unref();
      return {
        kind: 'admitted',
        release(counts) {
          clearInterval(renewal);
          return tell(RELEASE, String(counts));
        },
      };
    },
  };
}
