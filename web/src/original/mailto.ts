import { fillFromMailto } from '@sealwax/shared/respond/fill-from-mailto';
import { draftFromMailto } from '@sealwax/shared/respond/mailto';
import type { Session } from '../compose/session.svelte';
import { setUp } from '../compose/set-up';
import { defaultFrom } from '../identities/default-from';
import { startBeside } from './start-beside';

export async function openMailto(url: string): Promise<void> {
  const { draft, ignored } = draftFromMailto(url);
  const from = { name: 'From', value: await defaultFrom() };
  const linked = { ...draft, headers: [from, ...draft.headers] };
  const session = await setUp(linked, { kind: 'new', show: startBeside });
  if (session && ignored.length > 0) {
    session.notes = [
      ...session.notes,
      `A link may not set these, so they were left out: ${ignored.join(', ')}.`,
    ];
  }
}

/** For a link that was pasted among the recipients. */
export function takeMailtoFields(session: Session, url: string): void {
  const { draft, unused } = fillFromMailto(session.draft, url);
  session.apply({ draft });
  if (unused.length > 0)
    session.notes = [
      ...session.notes,
      `These parts of the link were left out: ${unused.join(', ')}.`,
    ];
}

/** The link travels in the fragment, which is never sent to the relay. */
export function registerMailtoHandler(): void {
  navigator.registerProtocolHandler('mailto', `${location.origin}${location.pathname}#mailto=%s`);
}
