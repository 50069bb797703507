import { watchRecipients } from '../rules/hooks';
import { afterFirstFrame } from '../shell/first-frame';
import { followSpellingLanguage } from '../spelling/language.svelte';
import { liveQuery } from '../storage/changes.svelte';
import type { Session } from './session.svelte';

/** For a component: gives the session what typing does not have to wait for. */
export function equipEditor(getSession: () => Session): void {
  const identities = liveQuery(async () =>
    (await afterFirstFrame(() => import('../identities/known-identities'))).knownIdentities(),
  );

  followSpellingLanguage(getSession);
  $effect(() => watchRecipients(getSession()));

  $effect(() => {
    getSession().identities = identities.current ?? [];
  });

  $effect(() => {
    const session = getSession();
    void afterFirstFrame(() => import('../editor/enhancements')).then(({ enhancements }) =>
      session.addons.set('enhancements', enhancements(session)),
    );
  });
}
