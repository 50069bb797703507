import { setImmediate } from 'node:timers/promises';
import type { RootDatabase } from 'lmdb';
import { log } from '../log/log';

const SWEEP_MILLISECONDS = 6 * 3_600_000;
/** Requests get a turn after this many entries. */
const BATCH = 1000;

/** Removes expired entries now and from time to time. Returns the function that stops it. */
export function keepSwept<Entry>(
  database: RootDatabase<Entry, string>,
  isExpired: (id: string) => boolean,
): () => Promise<void> {
  let stopped = false;

  async function sweep(): Promise<void> {
    let start: string | undefined;
    do {
      const ids = [...database.getKeys({ start, limit: BATCH + 1 })];
      start = ids[BATCH];
      const expired = ids.filter(isExpired);
      if (expired.length === 0) await setImmediate();
      else {
        await database.transaction(() => {
          for (const id of expired) if (isExpired(id)) database.removeSync(id);
        });
      }
    } while (start !== undefined && !stopped);
  }

  const begin = (): Promise<void> =>
    sweep().catch((error: unknown) =>
      log.error({ err: error }, 'Expired entries were not removed'),
    );
  let sweeping = begin();
  const timer = setInterval(() => (sweeping = begin()), SWEEP_MILLISECONDS).unref();
  return () => {
    stopped = true;
    clearInterval(timer);
    return sweeping;
  };
}
