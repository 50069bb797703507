import { startDraft } from '../compose/open-draft.svelte';
import { showToast } from '../ui/toasts.svelte';

export async function postponeDraft(): Promise<void> {
  if (await startDraft()) showToast({ message: 'Put away in Drafts.' });
}
