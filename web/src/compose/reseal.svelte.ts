import { untrack } from 'svelte';
import { liveQuery } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { needsSealing } from '../storage/drafts';
import type { Session } from './session.svelte';

/** For a component: a draft that was sealed before the user had a key is sealed again, to that key. */
export function resealOnNewKey(getSession: () => Session): void {
  const keyCount = liveQuery(() =>
    database().then(
      (opened) => opened.count('keys'),
      () => 0,
    ),
  );
  $effect(() => {
    if (!keyCount.current) return;
    untrack(() => {
      const { draft, sending, autosave } = getSession();
      if (!sending && needsSealing(draft)) autosave.schedule();
    });
  });
}
