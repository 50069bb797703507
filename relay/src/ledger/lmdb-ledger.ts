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
  // Writes that are queued together share one transaction. A write resolves once it would outlast
  // this process, and `flushed` once it would outlast a power cut.
  const database = open<Entry, string>({ path, encoding: 'json', overlappingSync: true });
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
    const entryOf = (answer: Answer): Entry => ({
      version: 1,
      envelope,
      attempt,
      writtenAt: now(),
      answer,
    });
    const isFree = (entry: Entry | undefined): boolean =>
      !entry ||
      entry.attempt === attempt ||
      (entry.envelope === envelope && !(entry.answer && isSettled(entry.answer)));
    const recordIfFree = (answer: Answer): Promise<boolean> =>
      database.transaction(() => {
        const free = isFree(read(id));
        if (free) database.putSync(id, entryOf(answer));
        return free;
      });
    running.set(id, envelope);
    let committed = false;
    let finishing = false;

    // A transaction makes the writing thread wait for this one, so the usual case does without.
    return {
      kind: 'claimed',
      async commit(ifInterrupted) {
        if (finishing) throw lostKey();
        const recording = database.doesExist(id)
          ? recordIfFree(ifInterrupted)
          : database.ifNoExists(id, () => database.put(id, entryOf(ifInterrupted)));
        [committed] = await Promise.all([recording, database.flushed]);
        if (!committed) throw lostKey();
      },
      // This does not wait for the disk: if it is lost, "may have been sent" stands, which is safe.
      async finish(answer) {
        finishing = true;
        try {
          await (committed ? database.put(id, entryOf(answer)) : recordIfFree(answer));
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
