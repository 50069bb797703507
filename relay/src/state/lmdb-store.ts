import { open } from 'lmdb';
import { digest } from './digest';
import type { ExpiringStore } from './expiring-store';
import { keepSwept } from './lmdb-sweep';

interface Entry {
  readonly version: 1;
  readonly value: string;
  readonly expiresAt: number;
}

export function openLmdbStore(
  path: string,
  now: () => number = Date.now,
): ExpiringStore & { close(): Promise<void> } {
  // An ended sign-in must stay ended after a power cut, so a write waits for the disk.
  const database = open<Entry, string>({ path, encoding: 'json', overlappingSync: false });

  function read(id: string): Entry | undefined {
    const entry = database.get(id);
    return entry && entry.expiresAt > now() ? entry : undefined;
  }

  const stopSweeping = keepSwept(database, (id) => !read(id));
  return {
    get: async (key) => read(digest([key]))?.value,
    async set(key, value, seconds) {
      await database.put(digest([key]), { version: 1, value, expiresAt: now() + seconds * 1000 });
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
      await stopSweeping();
      await database.close();
    },
  };
}
