import type { Draft } from '@sealwax/shared/draft/draft';
import { isBlank } from '../compose/is-blank';
import { currentSession, openDraft, startDraft } from '../compose/open-draft.svelte';
import type { Session } from '../compose/session.svelte';
import { showToast } from '../ui/toasts.svelte';

/** Starts a draft, and says where the user's words have gone if that takes any off the sheet. */
export async function startBeside(
  draft: Draft,
  files?: ReadonlyMap<string, Blob>,
): Promise<Session | undefined> {
  const earlier = currentSession();
  const hasWords = earlier && !earlier.isUntouched && !isBlank(earlier.draft);
  const session = await startDraft(draft, files);
  if (session && hasWords && earlier.autosave.state !== 'failed') {
    showToast({
      message: 'What you were writing is kept in Drafts.',
      action: { title: 'Return to it', run: () => openDraft(earlier.id) },
    });
  }
  return session;
}
