import { draftFromMailto } from '@sealwax/shared/respond/mailto';
import { startDraft } from '../compose/open-draft.svelte';
import { defaultFrom } from '../identities/default-from';

export async function openMailto(url: string): Promise<void> {
  const { draft, ignored } = draftFromMailto(url);
  const from = { name: 'From', value: await defaultFrom() };
  const session = await startDraft({ ...draft, headers: [from, ...draft.headers] });
  if (session && ignored.length > 0) {
    session.notes = [`A link may not set these, so they were left out: ${ignored.join(', ')}.`];
  }
}

/** The link travels in the fragment, which is never sent to the relay. */
export function registerMailtoHandler(): void {
  navigator.registerProtocolHandler('mailto', `${location.origin}${location.pathname}#mailto=%s`);
}
