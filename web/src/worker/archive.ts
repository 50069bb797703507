import { openFile, type OpenedFile } from '@sealwax/shared/read/files/open-file';
import { threadEntries, type ThreadRow } from '@sealwax/shared/read/files/threads';
import { expose } from 'comlink';

let opened: OpenedFile | undefined;

/** Serves one file, in a worker of its own, so that ending the worker cancels any step at once. */
const archiveWorker = {
  /** Gives the list to choose from, or nothing if the file is one message. */
  async open(file: Blob, onProgress: (fraction: number) => void): Promise<ThreadRow[] | undefined> {
    let percent = 0;
    opened = await openFile(file, {
      onProgress(fraction) {
        if (fraction * 100 < percent + 1) return;
        percent = fraction * 100;
        onProgress(fraction);
      },
    });
    return opened.kind === 'archive' ? threadEntries(opened.entries) : undefined;
  },

  async read(index: number): Promise<Uint8Array | undefined> {
    return opened?.kind === 'archive' ? opened.read(index) : opened?.bytes;
  },
};

export type ArchiveWorker = typeof archiveWorker;

expose(archiveWorker);
