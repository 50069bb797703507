import { currentSession, lockDraft, replaceDraft } from '../compose/open-draft.svelte';
import { deleteDraft } from '../storage/drafts';
import { ask } from '../ui/ask';
import { showToast } from '../ui/toasts.svelte';

export async function discardDraft(id: string): Promise<void> {
  const question = {
    title: 'Discard this draft?',
    message: 'Its text and attachments are deleted from this browser.',
    yes: 'Discard',
  };
  if (!(await ask(question))) return;
  const session = currentSession();
  if (session?.id === id) {
    await session.settle();
    await deleteDraft(id);
    await replaceDraft();
    return;
  }
  const release = await lockDraft(id);
  if (release) await deleteDraft(id).finally(release);
  else showToast({ message: 'That draft is open in another tab.' });
}
