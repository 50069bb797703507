import { getHeader } from '@sealwax/shared/draft/headers';
import type { ResponseKind } from '@sealwax/shared/respond/respond';
import type { Session } from '../compose/session.svelte';

const REPLY_KINDS: readonly ResponseKind[] = ['reply', 'wide-reply', 'list-reply', 'follow-up'];
const kinds = new WeakMap<Session, ResponseKind>();

export function isReplyKind(kind: ResponseKind | undefined): boolean {
  return kind !== undefined && REPLY_KINDS.includes(kind);
}

export function noteResponseKind(session: Session, kind: ResponseKind): void {
  kinds.set(session, kind);
}

/** How the draft responds to its original. A draft that was reopened is judged by its headers. */
export function responseKindOf(session: Session): ResponseKind | undefined {
  if (!session.answers) return undefined;
  const noted = kinds.get(session);
  if (noted) return noted;
  const header = (name: string): string => getHeader(session.frame.headers, name) ?? '';
  const id = getHeader(session.answers.original.headers, 'Message-ID');
  if (/^(?:\[[^\]]*\] )?Fwd:/i.test(header('Subject'))) return 'forward';
  const parent = header(header('Newsgroups') ? 'References' : 'In-Reply-To');
  return id && parent.includes(id) ? 'reply' : undefined;
}
