import type { Original } from '@sealwax/shared/read/original';
import { pickMessage } from '../archive/pick-message';
import type { Session } from '../compose/session.svelte';
import { goTo } from '../shell/router.svelte';
import { ORIGINAL_FILE } from '../storage/drafts';
import { waitFor } from '../ui/wait.svelte';
import { mailWorker } from '../worker/client';
import { showOriginal, shownOriginal } from './shown-original.svelte';

export async function openMessage(content: Blob, charset?: string): Promise<void> {
  const original = await waitFor<Original>(
    'Reading the message',
    mailWorker().read(content, charset),
  );
  if (!original) return;
  showOriginal({ content, original });
  goTo('original');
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
  session.answers = { content, original: await mailWorker().read(content) };
  if (!shownOriginal() && session.isOpen) showOriginal(session.answers);
}
