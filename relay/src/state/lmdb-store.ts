import { open } from 'lmdb';
import { log } from '../log/log';
import { digest } from './digest';
import type { ExpiringStore } from './expiring-store';

interface Entry {
  readonly version: 1;
  readonly value: string;
  readonly expiresAt: number;
}

const SWEEP_MILLISECONDS = 3_600_000;

export function openLmdbStore(
  path: string,
  now: () => number = Date.now,
): ExpiringStore & { close(): Promise<void> } {
  const database = open<Entry, string>({ path, encoding: 'json' });

  function read(id: string): Entry | undefined {
    const entry = database.get(id);
    return entry && entry.expiresAt > now() ? entry : undefined;
  }

  async function sweep(): Promise<void> {
    try {
      const expired = [...database.getKeys().filter((id) => !read(id))];
      await database.transaction(() => {
        for (const id of expired) if (!read(id)) database.removeSync(id);
      });
    } catch (error) {
      log.error({ err: error }, 'Expired state could not be removed');
    }
  }

  let sweeping = sweep();
  const timer = setInterval(() => (sweeping = sweep()), SWEEP_MILLISECONDS).unref();
  return {
    get: async (key) => read(digest([key]))?.value,
    async set(key, value, seconds) {
      await database.put(digest([key]), { version: 1, value, expiresAt: now() + seconds * 1000 });
      // An ended sign-in must stay ended after a power cut. A count need not.
      await database.flushed;
    },
    add: (key, amount, seconds) =>
      database.transaction(() => {
        const id = digest([key]);
        const { value, expiresAt } = read(id) ?? { value: '0', expiresAt: now() + seconds * 1000 };
        const count = Number(value) + amount;
        database.putSync(id, { version: 1, value: String(count), expiresAt });
        return { count, secondsLeft: Math.ceil((expiresAt - now()) / 1000) };
      }),
    async close() {
      clearInterval(timer);
      await sweeping;
      await database.close();
    },
  };
}
