import { currentSession, lockDraft, openDraft, replaceDraft } from '../compose/open-draft.svelte';
import type { Session } from '../compose/session.svelte';
import { takeOutDraft } from '../storage/drafts';
import { showToast } from '../ui/toasts.svelte';

const UNDO_MILLISECONDS = 15_000;

function offerUndo(run: () => Promise<unknown>): void {
  showToast({
    message: 'Draft discarded.',
    action: { title: 'Undo', run },
    milliseconds: UNDO_MILLISECONDS,
  });
}

async function discardOpen(session: Session): Promise<void> {
  await session.settle();
  const { id, draft, autosave } = session;
  const unsavedFiles = autosave.state === 'failed' ? await session.fileContents() : undefined;
  const putBack = await takeOutDraft(id).catch(() => undefined);
  await replaceDraft();
  offerUndo(() =>
    unsavedFiles || !putBack
      ? replaceDraft(draft, unsavedFiles)
      : putBack().then(() => openDraft(id)),
  );
}

export async function discardDraft(id: string): Promise<void> {
  const session = currentSession();
  if (session?.id === id) return discardOpen(session);
  const release = await lockDraft(id);
  if (release) offerUndo(await takeOutDraft(id).finally(release));
  else showToast({ message: 'That draft is open in another tab.' });
}
