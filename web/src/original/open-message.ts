import { pickMessage } from '../archive/pick-message';
import type { Session } from '../compose/session.svelte';
import { goTo } from '../shell/router.svelte';
import { ORIGINAL_FILE } from '../storage/drafts';
import { waitFor } from '../ui/wait.svelte';
import { readOriginal, unlocked } from './read-original';
import { showOriginal, shownOriginal } from './shown-original.svelte';

export async function openMessage(content: Blob, charset?: string): Promise<void> {
  const message = await waitFor('Reading the message', readOriginal({ content, charset }));
  if (!message) return;
  showOriginal(message);
  goTo('original');
  await unlocked(message);
}

/** Opens a message, or lets the user choose one from an archive. */
export async function openFile(file: Blob): Promise<void> {
  const bytes = await pickMessage(file);
  if (bytes) await openMessage(new Blob([bytes as Uint8Array<ArrayBuffer>]));
}

/** Shows the message that a stored draft answers, unless another was opened meanwhile. */
export async function restoreOriginal(session: Session): Promise<void> {
  const content = await session.fileContent(ORIGINAL_FILE);
  if (!content) return;
  session.answers = await readOriginal({ content });
  if (!shownOriginal() && session.isOpen) showOriginal(session.answers);
}
