import pino, { type Logger } from 'pino';

/** Never give it content, a subject, a secret, or a library's error under any key but `err`. */
export type Log = Logger;

/** While nothing reads the log, lines wait up to this size and are then dropped. */
const BACKLOG_BYTES = 16 * 1024 * 1024;
const FLUSH_MILLISECONDS = 1000;

/** Libraries hang commands, replies and URLs on their errors, so only these fields are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack };
}

const destination = pino.destination({ fd: 2, sync: false, maxLength: BACKLOG_BYTES });

/** One JSON object a line on standard error. Standard output is kept for people. */
export const log: Log = pino(
  {
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describeError },
  },
  destination,
);

/** Writes what is waiting, or gives it up if nothing reads the log. No line may follow. */
export function flushLog(): Promise<void> {
  return new Promise((resolve) => {
    log.level = 'silent';
    destination.once('close', resolve).end();
    setTimeout(() => resolve(destination.destroy()), FLUSH_MILLISECONDS);
  });
}
