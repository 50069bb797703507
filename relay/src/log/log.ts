import pino, { type Logger } from 'pino';

/** Never give it content, a subject, a secret, or a library's error under any key but `err`. */
export type Log = Logger;

/** While nothing reads the log, lines wait up to this size and are then dropped. */
const BACKLOG_BYTES = 16 * 1024 * 1024;
const BATCH_MILLISECONDS = 20;
const FLUSH_MILLISECONDS = 1000;

/** Libraries hang commands, replies and URLs on their errors, so only these fields are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack };
}

/** A busy relay writes many lines at a time, since each write is a trip to another thread. */
const destination = pino.destination({ fd: 2, sync: false, maxLength: BACKLOG_BYTES });
let waiting = '';

function release(): void {
  if (waiting) destination.write(waiting);
  waiting = '';
}

function write(line: string): void {
  if (!waiting) setTimeout(release, BATCH_MILLISECONDS);
  waiting += line;
}

/** One JSON object a line on standard error. Standard output is kept for people. */
export const log: Log = pino(
  {
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
  },
  { write },
);

/** Writes what is waiting, or gives it up if nothing reads the log. No line may follow. */
export function flushLog(): Promise<void> {
  return new Promise((resolve) => {
    log.level = 'silent';
    release();
    destination.once('close', resolve).end();
    setTimeout(() => resolve(destination.destroy()), FLUSH_MILLISECONDS);
  });
}
