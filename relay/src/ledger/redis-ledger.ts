import { randomUUID } from 'node:crypto';
import { digest } from '../state/digest';
import { KEY_PREFIX, LEASE_MILLISECONDS, RENEWAL_MILLISECONDS, type Redis } from '../state/redis';
import type { Answer } from '../submission/answer';
import {
  digestOfEnvelope,
  isSettled,
  lostKey,
  RETENTION_MILLISECONDS,
  type Attempt,
  type Ledger,
} from './ledger';

// Each key has an entry, a hash of `envelope`, `attempt`, `answer` and `settled`, and while an
// attempt runs, a lease that names it. Every script takes those two keys, and the attempt first.
const NAMES = 'local entry, lease, attempt = KEYS[1], KEYS[2], ARGV[1]';

const CLAIM = `${NAMES}
local envelope, settled, answer = unpack(redis.call('HMGET', entry, 'envelope', 'settled', 'answer'))
if envelope and envelope ~= ARGV[2] then return { 'other-envelope' } end
if redis.call('EXISTS', lease) == 1 then return { 'in-flight' } end
if settled == 'true' then return { 'settled', answer } end
redis.call('HSET', entry, 'envelope', ARGV[2], 'attempt', attempt)
redis.call('HDEL', entry, 'answer')
redis.call('PEXPIRE', entry, ${RETENTION_MILLISECONDS})
redis.call('SET', lease, attempt, 'PX', ${LEASE_MILLISECONDS})
return { 'claimed' }`;

/** A lapsed lease is never revived: the client may have been told that nothing was sent. */
const RENEW = `${NAMES}
if redis.call('GET', lease) == attempt then redis.call('PEXPIRE', lease, ${LEASE_MILLISECONDS}) end`;

const RECORD = `
redis.call('HSET', entry, 'attempt', attempt, 'envelope', ARGV[2], 'settled', ARGV[3], 'answer', ARGV[4])
redis.call('PEXPIRE', entry, ${RETENTION_MILLISECONDS})`;

const COMMIT = `${NAMES}
if redis.call('GET', lease) ~= attempt then return 0 end
${RECORD}
return 1`;

/** Needs no lease, so that a late answer still replaces "may have been sent". */
const FINISH = `${NAMES}
if (redis.call('HGET', entry, 'attempt') or attempt) ~= attempt then return 0 end
${RECORD}
redis.call('DEL', lease)
return 1`;

const FIND = `${NAMES}
if redis.call('EXISTS', lease) == 1 then return 'in-flight' end
return redis.call('HGET', entry, 'answer')`;

function keysOf(user: string, key: string): string[] {
  const id = digest([user, key]);
  return [`${KEY_PREFIX}ledger:${id}`, `${KEY_PREFIX}lease:${id}`];
}

export function createRedisLedger(redis: Redis): Ledger {
  /** For each open attempt: renewing its lease, or recording an answer that Redis has missed. */
  const chores = new Map<string, () => Promise<unknown>>();
  const doChores = (): Promise<unknown> =>
    Promise.allSettled([...chores.values()].map((chore) => chore()));
  const timer = setInterval(doChores, RENEWAL_MILLISECONDS).unref();

  function begin(keys: string[], attempt: string, envelope: string): Attempt {
    const record = (script: string, answer: Answer): Promise<number> =>
      redis.script(script, keys, [
        attempt,
        envelope,
        String(isSettled(answer)),
        JSON.stringify(answer),
      ]);
    chores.set(attempt, () => redis.script(RENEW, keys, [attempt]));
    let finishing = false;
    return {
      kind: 'claimed',
      async commit(ifInterrupted) {
        if (finishing || !(await record(COMMIT, ifInterrupted))) throw lostKey();
      },
      finish(answer) {
        finishing = true;
        const chore = async (): Promise<void> => {
          await record(FINISH, answer);
          chores.delete(attempt);
        };
        chores.set(attempt, chore);
        return chore();
      },
    };
  }

  return {
    async claim(user, key, given) {
      const keys = keysOf(user, key);
      const attempt = randomUUID();
      const envelope = digestOfEnvelope(given);
      const [kind, answer] = await redis.script<
        ['settled', string] | ['claimed' | 'in-flight' | 'other-envelope']
      >(CLAIM, keys, [attempt, envelope]);
      if (kind === 'settled') return { kind, answer: JSON.parse(answer) as Answer };
      return kind === 'claimed' ? begin(keys, attempt, envelope) : { kind };
    },
    async find(user, key) {
      const found = await redis.script<string | null>(FIND, keysOf(user, key), []);
      return found === null || found === 'in-flight' ? found : (JSON.parse(found) as Answer);
    },
    async close() {
      clearInterval(timer);
      await doChores();
    },
  };
}
