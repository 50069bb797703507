import { isFormatPatch } from '@sealwax/shared/patches/patch-file';
import { ask } from '../ui/ask';

async function isPatch(file: File): Promise<boolean> {
  const start = await file
    .slice(0, 1024)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return isFormatPatch(new Uint8Array(start));
}

/** False if the files are not all from `git format-patch`, or the user would rather attach them. */
export async function takePatches(files: readonly File[], mayAttach: boolean): Promise<boolean> {
  if (!(await Promise.all(files.map(isPatch))).every(Boolean)) return false;
  const question = {
    title: 'Send as a patch series?',
    message: 'Each patch can go as a message of its own, or be attached to this draft.',
    yes: 'Make a series',
    no: 'Attach',
  };
  if (mayAttach && !(await ask(question))) return false;
  await (await import('./start-series')).startSeries(files);
  return true;
}
