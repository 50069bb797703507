import { wrap, type Remote } from 'comlink';
import type { MailWorker } from './mail-worker';

let remote: Remote<MailWorker> | undefined;

/** The worker that encodes and holds unlocked keys. It starts on first use. */
export function mailWorker(): Remote<MailWorker> {
  remote ??= wrap<MailWorker>(
    new Worker(new URL('./mail-worker.ts', import.meta.url), { type: 'module' }),
  );
  return remote;
}
