import { randomUUID } from 'node:crypto';
import { open } from 'lmdb';
import { digest } from '../state/digest';
import { keepSwept } from '../state/lmdb-sweep';
import type { Answer } from '../submission/answer';
import {
  digestOfEnvelope,
  isSettled,
  lostKey,
  RETENTION_MILLISECONDS,
  type Attempt,
  type Ledger,
} from './ledger';

interface Entry {
  readonly version: 1;
  /** A digest of the sender and the set of recipients. */
  readonly envelope: string;
  readonly attempt: string;
  readonly writtenAt: number;
  /** Null for an attempt that ended before it was about to commit. */
  readonly answer: Answer | null;
}

export function openLmdbLedger(path: string, now: () => number = Date.now): Ledger {
  // Without overlappingSync a write resolves only once it is on disk. Writes that are queued
  // together share one transaction, and so one sync.
  const database = open<Entry, string>({ path, encoding: 'json', overlappingSync: false });
  /**
   * The envelope of each key that this process is sending. A claim need not outlast the process,
   * so it is not written. Another process on this folder is fenced off when it comes to commit.
   */
  const running = new Map<string, string>();

  function read(id: string): Entry | undefined {
    const entry = database.get(id);
    return entry && now() - entry.writtenAt <= RETENTION_MILLISECONDS ? entry : undefined;
  }

  function begin(id: string, envelope: string): Attempt {
    const attempt = randomUUID();
    const record = (answer: Answer): Promise<boolean> =>
      database.transaction(() => {
        const entry = read(id);
        if (entry && entry.attempt !== attempt) {
          if (entry.envelope !== envelope || (entry.answer && isSettled(entry.answer)))
            return false;
        }
        database.putSync(id, { version: 1, envelope, attempt, writtenAt: now(), answer });
        return true;
      });
    running.set(id, envelope);
    let finishing = false;
    return {
      kind: 'claimed',
      async commit(ifInterrupted) {
        if (finishing || !(await record(ifInterrupted))) throw lostKey();
      },
      async finish(answer) {
        finishing = true;
        try {
          await record(answer);
        } finally {
          running.delete(id);
        }
      },
    };
  }

  const stopSweeping = keepSwept(database, (id) => !read(id));
  return {
    async claim(user, key, given) {
      const id = digest([user, key]);
      const envelope = digestOfEnvelope(given);
      const entry = read(id);
      const known = running.get(id) ?? entry?.envelope ?? envelope;
      if (known !== envelope) return { kind: 'other-envelope' };
      if (running.has(id)) return { kind: 'in-flight' };
      const answer = entry?.answer;
      return answer && isSettled(answer) ? { kind: 'settled', answer } : begin(id, envelope);
    },
    async find(user, key) {
      const id = digest([user, key]);
      return running.has(id) ? 'in-flight' : (read(id)?.answer ?? null);
    },
    async close() {
      await stopSweeping();
      await database.close();
    },
  };
}
