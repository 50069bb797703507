import { proxy, wrap } from 'comlink';
import { openDialog } from '../ui/dialogs.svelte';
import { withProgress, type Wait } from '../ui/wait.svelte';
import type { ArchiveWorker } from '../worker/archive';

const CANCELLED = Symbol('cancelled');

export interface Archive {
  readonly file: Blob;
  /** False for a file that holds one message. */
  readonly hasList: boolean;
  /** The only message, or the one that the user picks. Undefined if cancelled. */
  pick(): Promise<Uint8Array | undefined>;
  close(): void;
}

/** Scans a file once. Undefined if cancelled. */
export async function openArchive(file: Blob): Promise<Archive | undefined> {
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
  const close = (): void => worker.terminate();
  const rows = await run((wait) =>
    archive.open(
      file,
      proxy((fraction: number) => void (wait.fraction = fraction)),
    ),
  ).catch((error: unknown) => {
    close();
    throw error;
  });
  if (rows === CANCELLED) {
    close();
    return undefined;
  }

  let place = { query: '', active: 0 };
  const onleave = (left: typeof place): void => void (place = left);
  async function choose(): Promise<number | undefined> {
    if (!rows || rows === CANCELLED) return 0;
    return openDialog((await import('./archive-dialog.svelte')).default, { rows, place, onleave });
  }
  async function pick(): Promise<Uint8Array | undefined> {
    const index = await choose();
    if (index === undefined) return undefined;
    const bytes = await run(() => archive.read(index));
    return bytes === CANCELLED ? undefined : bytes;
  }
  return { file, hasList: Boolean(rows), pick, close };
}
