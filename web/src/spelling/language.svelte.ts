import { EditorView } from '@codemirror/view';
import { getOption } from '@sealwax/shared/draft/options';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { afterFirstFrame } from '../shell/first-frame';

/** A BCP 47 tag, or '' to leave the choice to the browser and not to the page's own English. */
export function spellingLanguage(session: Session): string {
  return getOption(session.frame, 'Language') ?? settings().spellingLanguage;
}

/** For a component: keeps the editor's `lang` at the draft's language. */
export function followSpellingLanguage(getSession: () => Session): void {
  const lang = $derived(spellingLanguage(getSession()));
  $effect(() => {
    const { addons } = getSession();
    const attributes = EditorView.contentAttributes.of({ lang });
    void afterFirstFrame(async () => addons.set('spelling', attributes));
  });
}
