import type { Draft } from '@sealwax/shared/draft/draft';
import { bodyOffset } from '@sealwax/shared/draft/text-form';
import type { Original } from '@sealwax/shared/read/original';
import { citationSteps, yankOriginal } from '@sealwax/shared/respond/cite';
import { respond, type ResponseKind } from '@sealwax/shared/respond/respond';
import { readdress } from '@sealwax/shared/respond/reply/readdress';
import type { Response } from '@sealwax/shared/respond/response';
import { currentSession } from '../compose/open-draft.svelte';
import type { Session } from '../compose/session.svelte';
import { knownIdentities } from '../identities/known-identities';
import { withKeyIdentities } from '../keys/key-identities';
import { settings } from '../settings/settings.svelte';
import { goTo } from '../shell/router.svelte';
import { ORIGINAL_FILE } from '../storage/drafts';
import { ask } from '../ui/ask';
import { showToast } from '../ui/toasts.svelte';
import { waitFor } from '../ui/wait.svelte';
import { environment } from '../worker/environment';
import { readOriginal, unlocked } from './read-original';
import { isReplyKind, noteResponseKind, responseKindOf } from './response-kind';
import { showOriginal, type OpenedMessage } from './shown-original.svelte';
import { startBeside } from './start-beside';

export const RESPONSE_TITLES: Readonly<Record<ResponseKind, string>> = {
  reply: 'Reply',
  'wide-reply': 'Reply all',
  'list-reply': 'Reply to list',
  'follow-up': 'Follow up',
  forward: 'Forward',
  'forward-inline': 'Forward as quoted text',
  resend: 'Resend unchanged',
  recover: 'Edit the message that bounced',
  'edit-as-new': 'Edit as new',
  supersede: 'Supersede this article',
  cancel: 'Cancel this article',
};

async function readEnclosed(bytes: Uint8Array): Promise<Original> {
  const content = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  return (await unlocked(await readOriginal({ content }))).original;
}

async function responseTo(kind: ResponseKind, original: Original): Promise<Response> {
  const known = await knownIdentities();
  // Withdrawing an article takes a stored identity's secret.
  const identities = ['cancel', 'supersede'].includes(kind)
    ? known
    : await withKeyIdentities(known);
  return respond(kind, original, {
    ...environment,
    settings: settings(),
    identities,
    ask,
    read: readEnclosed,
  });
}

function cite(session: Session, draft: Draft, original: Original, selectedText?: string): void {
  const start = bodyOffset(draft) + session.frame.secure.length;
  const state = { draft, selection: { anchor: start, head: start } };
  for (const step of citationSteps(state, original, settings(), selectedText)) session.apply(step);
  session.view.dispatch({ scrollIntoView: true });
}

function sessionAnswering({ content }: OpenedMessage): Session | undefined {
  const session = currentSession();
  return session?.answers?.content === content && !session.sending ? session : undefined;
}

/**
 * Starts a draft that responds to the message, quoting only `selectedText` if there is any. A reply
 * that is being written to the same message is given the new recipients instead.
 */
export async function answer(
  kind: ResponseKind,
  opened: OpenedMessage,
  selectedText?: string,
): Promise<void> {
  const message = kind === 'resend' ? opened : await unlocked(opened);
  const { original } = message;
  const { draft, contents, notes } = await responseTo(kind, original);

  const open = sessionAnswering(message);
  if (open && !open.isUntouched && isReplyKind(kind) && isReplyKind(responseKindOf(open))) {
    open.apply({ draft: readdress(open.draft, draft, original.headers) });
    noteResponseKind(open, kind);
    open.notes = notes;
    if (selectedText) return quoteInDraft(message, selectedText, open);
    goTo('write');
    return open.view.focus();
  }

  const files = new Map(
    [...contents].map(([id, bytes]) => [id, new Blob([bytes as Uint8Array<ArrayBuffer>])]),
  );
  const session = await startBeside(draft, files.set(ORIGINAL_FILE, message.content));
  if (!session) return;
  noteResponseKind(session, kind);
  session.answers = message;
  session.notes = notes;
  showOriginal(message);
  if (isReplyKind(kind)) cite(session, draft, original, selectedText);
  session.markUntouched();
}

/** Reads the message in another charset. A response that is still untouched follows. */
export async function chooseCharset({ content }: OpenedMessage, charset: string): Promise<void> {
  const message = await waitFor('Reading the message', readOriginal({ content, charset }));
  if (!message) return;
  showOriginal(message);
  const session = sessionAnswering(message);
  if (!session) return;
  session.answers = message;
  const kind = responseKindOf(session);
  if (!kind || !session.isUntouched) {
    return showToast({
      message: 'Your draft is unchanged. “Quote in my draft” quotes the text as it reads now.',
    });
  }
  if (!isReplyKind(kind)) return answer(kind, message);
  const { draft } = await responseTo(kind, message.original);
  if (!session.isOpen || !session.isUntouched) return;
  session.apply({ draft });
  cite(session, draft, message.original);
  session.markUntouched();
}

export function quoteInDraft(
  { original }: OpenedMessage,
  selectedText?: string,
  session: Session | undefined = currentSession(),
): void {
  if (!session) return;
  session.apply(yankOriginal(session.editState(), original, settings(), selectedText));
  goTo('write');
  session.view.focus();
}
