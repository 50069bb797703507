import { onLock } from '../keys/key-store';
import { showOriginal, shownOriginal } from '../original/shown-original.svelte';
import { needsSealing } from '../storage/drafts';
import { currentSession, putDraftAway } from './open-draft.svelte';

/** Lock now takes what is confidential off the screen too. The draft stays in Drafts, sealed. */
export function closeOnLock(): void {
  onLock(() => {
    if (shownOriginal()?.original.protection?.encryption) showOriginal(undefined);
    const session = currentSession();
    if (session && !session.sending && needsSealing(session.draft)) void putDraftAway();
  });
}
