import { MailError } from '@sealwax/shared/mail-error';
import type { Fetcher, LookupResponse } from '@sealwax/shared/security/discovery/exchange';

/** Each request has a worker of its own, whose end also ends whatever it was still loading. */
export function workerFetcher(signal: AbortSignal): Fetcher {
  return (request) => {
    signal.throwIfAborted();
    const worker = new Worker(new URL('./key-lookup-worker.ts', import.meta.url), {
      type: 'module',
    });
    return new Promise<LookupResponse>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<LookupResponse>) => resolve(data);
      worker.onerror = () =>
        reject(new MailError('no-worker', 'The look-up could not start. Check your connection.'));
      signal.addEventListener('abort', () => reject(new MailError('cancelled', 'Cancelled.')));
      worker.postMessage(request);
    }).finally(() => worker.terminate());
  };
}
