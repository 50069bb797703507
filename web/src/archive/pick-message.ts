import { proxy, wrap } from 'comlink';
import { openDialog } from '../ui/dialogs.svelte';
import { withProgress, type Wait } from '../ui/wait.svelte';
import type { ArchiveWorker } from '../worker/archive';

const CANCELLED = Symbol('cancelled');

/** The message that a file holds, or the one that the user picks from it. Undefined if cancelled. */
export async function pickMessage(file: Blob): Promise<Uint8Array | undefined> {
  const worker = new Worker(new URL('../worker/archive.ts', import.meta.url), { type: 'module' });
  const archive = wrap<ArchiveWorker>(worker);
  const failed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', () =>
      reject(new Error('The file reader could not be loaded. Check the connection and try again.')),
    ),
  );
  const run = <Result>(step: (wait: Wait) => Promise<Result>): Promise<Result | typeof CANCELLED> =>
    withProgress(`Opening ${file instanceof File ? file.name : 'the message'}`, (wait) => {
      const cancelled = new Promise<typeof CANCELLED>((resolve) =>
        wait.signal.addEventListener('abort', () => resolve(CANCELLED)),
      );
      return Promise.race([step(wait), cancelled, failed]);
    });
  try {
    const rows = await run((wait) =>
      archive.open(
        file,
        proxy((fraction: number) => void (wait.fraction = fraction)),
      ),
    );
    if (rows === CANCELLED) return undefined;
    const index = rows
      ? await openDialog((await import('./archive-dialog.svelte')).default, { rows })
      : 0;
    if (index === undefined) return undefined;
    const bytes = await run(() => archive.read(index));
    return bytes === CANCELLED ? undefined : bytes;
  } finally {
    worker.terminate();
  }
}
