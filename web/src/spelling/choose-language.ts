import { removeHeader, setHeader } from '@sealwax/shared/draft/headers';
import { getOption, withOption } from '@sealwax/shared/draft/options';
import { LANGUAGES } from '@sealwax/shared/settings/sections/checks';
import type { Session } from '../compose/session.svelte';
import { chooseOne } from '../ui/ask-for';

export async function chooseLanguage(session: Session): Promise<void> {
  const current = getOption(session.draft, 'Language');
  const english = new Intl.DisplayNames('en', { type: 'language' });
  const choices = [
    { tag: undefined, title: 'Default', detail: 'As in Settings' },
    ...Object.entries(LANGUAGES).map(([tag, title]) => ({
      tag,
      title,
      detail: english.of(tag) ?? tag,
    })),
  ].map((each) => (each.tag === current ? { ...each, detail: `${each.detail} · in use` } : each));
  const choice = await chooseOne('Spelling language', choices, '');
  if (!choice) return;
  const draft = withOption(session.draft, 'Language', choice.tag);
  // RFC 3282. Only a choice made for this message says what language it is in.
  const headers = choice.tag
    ? setHeader(draft.headers, 'Content-Language', choice.tag)
    : removeHeader(draft.headers, 'Content-Language');
  session.apply({ draft: { ...draft, headers } });
}
