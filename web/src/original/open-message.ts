import { openArchive, type Archive } from '../archive/open-archive';
import type { Session } from '../compose/session.svelte';
import { goTo } from '../shell/router.svelte';
import { ORIGINAL_FILE } from '../storage/drafts';
import { waitFor } from '../ui/wait.svelte';
import { readOriginal, unlocked } from './read-original';
import { showOriginal, shownOriginal } from './shown-original.svelte';

/** The latest archive stays open, so that its list needs no second scan. */
let archive: Archive | undefined;
const sources = new WeakMap<Blob, Archive>();

export async function openMessage(content: Blob): Promise<void> {
  const message = await waitFor('Reading the message', readOriginal({ content }));
  if (!message) return;
  showOriginal(message);
  goTo('original');
  await unlocked(message);
}

async function openFrom(source: Archive): Promise<void> {
  const bytes = await source.pick();
  if (!bytes) return;
  const content = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  if (source.hasList) sources.set(content, source);
  await openMessage(content);
}

/** Opens a message, or lets the user choose one from an archive. */
export async function openFile(file: Blob): Promise<void> {
  const source = await openArchive(file);
  if (!source) return;
  if (!source.hasList) return openFrom(source).finally(() => source.close());
  archive?.close();
  archive = source;
  await openFrom(source);
}

export function isFromArchive(content: Blob): boolean {
  return sources.has(content);
}

export async function backToArchive(content: Blob): Promise<void> {
  const source = sources.get(content);
  if (source) await (source === archive ? openFrom(source) : openFile(source.file));
}

/** Shows the message that a stored draft answers, unless another was opened meanwhile. */
export async function restoreOriginal(session: Session): Promise<void> {
  const content = await session.fileContent(ORIGINAL_FILE);
  if (!content) return;
  session.answers = await readOriginal({ content });
  if (!shownOriginal() && session.isOpen) showOriginal(session.answers);
}
