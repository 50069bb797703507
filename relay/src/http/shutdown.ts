import { flushLog, log } from '../log/log';
import type { Listener } from './listen';

/** A terminal and a wrapper such as npm may both pass on one Ctrl-C. */
const ECHO_MILLISECONDS = 1000;

/** Lets submissions finish. A later second signal ends the process at once. */
export function stopOnSignal(
  listener: Listener,
  seconds: number,
  close: () => Promise<void>,
): void {
  let askedAt: number | undefined;

  async function stop(signal: NodeJS.Signals): Promise<void> {
    if (askedAt !== undefined) {
      if (performance.now() - askedAt > ECHO_MILLISECONDS) process.exit(1);
      return;
    }
    askedAt = performance.now();
    const draining = listener.drain(seconds);
    log.info({ signal }, 'Stopping once open requests have finished');
    const unfinished = await draining;
    if (unfinished > 0) log.warn({ unfinished }, 'Stopping with requests still open');
    await close().catch((error: unknown) => log.error({ err: error }, 'The ledger did not close'));
    await flushLog();
    process.exit(0);
  }

  process.on('SIGINT', stop).on('SIGTERM', stop);
}
