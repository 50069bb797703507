import { createHash, randomUUID } from 'node:crypto';
import { open } from 'lmdb';
import { Refusal, type Answer } from '../submission/answer';
import { RETENTION_MILLISECONDS, type Attempt, type Claim, type Ledger } from './ledger';

interface Entry {
  readonly version: 1;
  /** A digest of the sender and the set of recipients. */
  readonly envelope: string;
  readonly attempt: string;
  readonly writtenAt: number;
  /** Null until the attempt is about to commit or has finished. */
  readonly answer: Answer | null;
}

const SWEEP_MILLISECONDS = 6 * 3_600_000;

function digest(parts: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url');
}

export function openLmdbLedger(path: string, now: () => number = Date.now): Ledger {
  // Without overlappingSync a write resolves only once it is on disk.
  const database = open<Entry, string>({ path, encoding: 'json', overlappingSync: false });
  /** Attempts of this process. Any other is over, or is fenced off when its key is taken. */
  const running = new Set<string>();

  function read(id: string): Entry | undefined {
    const entry = database.get(id);
    return entry && now() - entry.writtenAt <= RETENTION_MILLISECONDS ? entry : undefined;
  }

  async function sweep(): Promise<void> {
    const expired = [...database.getKeys().filter((id) => !read(id))];
    await database.transaction(() => {
      for (const id of expired) if (!read(id)) database.removeSync(id);
    });
  }

  function begin(id: string, envelope: string, attempt: string): Attempt {
    const write = (answer: Answer | null): void => {
      database.putSync(id, { version: 1, envelope, attempt, writtenAt: now(), answer });
    };
    const record = (answer: Answer): Promise<boolean> =>
      database.transaction(() => {
        const owned = database.get(id)?.attempt === attempt;
        if (owned) write(answer);
        return owned;
      });
    write(null);
    running.add(attempt);
    let finishing = false;
    return {
      kind: 'claimed',
      async commit(ifInterrupted) {
        if (!finishing && (await record(ifInterrupted))) return;
        throw new Refusal(503, 'Another attempt has taken over this key. Ask again.', 'in-flight');
      },
      async finish(answer) {
        finishing = true;
        await record(answer).finally(() => running.delete(attempt));
      },
    };
  }

  function claim(id: string, envelope: string, attempt: string): Claim {
    const entry = read(id);
    if (!entry) return begin(id, envelope, attempt);
    if (entry.envelope !== envelope) return { kind: 'other-envelope' };
    if (running.has(entry.attempt)) return { kind: 'in-flight' };
    const { answer } = entry;
    const settled = answer?.result.outcome === 'accepted' || answer?.result.outcome === 'unknown';
    return settled ? { kind: 'settled', answer } : begin(id, envelope, attempt);
  }

  let sweeping = sweep().catch(console.error);
  const timer = setInterval(
    () => (sweeping = sweep().catch(console.error)),
    SWEEP_MILLISECONDS,
  ).unref();
  return {
    async claim(user, key, { from, to }) {
      const attempt = randomUUID();
      const envelope = digest([from, ...to.toSorted()]);
      try {
        return await database.transaction(() => claim(digest([user, key]), envelope, attempt));
      } catch (error) {
        running.delete(attempt);
        throw error;
      }
    },
    async find(user, key) {
      const entry = read(digest([user, key]));
      return entry && running.has(entry.attempt) ? 'in-flight' : (entry?.answer ?? null);
    },
    async close() {
      clearInterval(timer);
      await sweeping;
      await database.close();
    },
  };
}
