import type { Draft } from '@sealwax/shared/draft/draft';
import type { Original } from '@sealwax/shared/read/original';
import { yankOriginal } from '@sealwax/shared/respond/cite';
import { respond, type ResponseKind } from '@sealwax/shared/respond/respond';
import { readdress } from '@sealwax/shared/respond/reply/readdress';
import type { Response } from '@sealwax/shared/respond/response';
import { currentSession } from '../compose/open-draft.svelte';
import type { Session } from '../compose/session.svelte';
import { setUp, type Start } from '../compose/set-up';
import { knownIdentities } from '../identities/known-identities';
import { withKeyIdentities } from '../keys/key-identities';
import { chooseReplyRecipients } from '../rules/hooks';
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

/** The other responses repeat or withdraw a message, and nothing is added to them. */
const START_KINDS: Partial<Record<ResponseKind, Start['kind']>> = {
  reply: 'reply',
  'wide-reply': 'reply',
  'list-reply': 'reply',
  'follow-up': 'follow-up',
  forward: 'forward',
  'forward-inline': 'forward',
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
    const fresh = await chooseReplyRecipients(draft, original);
    open.apply({ draft: readdress(open.draft, fresh, original.headers) });
    noteResponseKind(open, kind);
    open.notes = notes;
    if (selectedText) return quoteInDraft(message, selectedText, open);
    goTo('write');
    return open.view.focus();
  }

  const files = new Map(
    [...contents].map(([id, bytes]) => [id, new Blob([bytes as Uint8Array<ArrayBuffer>])]),
  );
  async function show(shown: Draft): Promise<Session | undefined> {
    const session = await startBeside(shown, files.set(ORIGINAL_FILE, message.content));
    if (!session) return undefined;
    noteResponseKind(session, kind);
    session.answers = message;
    session.notes = notes;
    showOriginal(message);
    return session;
  }
  const start = START_KINDS[kind];
  if (start) await setUp(draft, { kind: start, original, selectedText, show });
  else (await show(draft))?.markUntouched();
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
  const start = START_KINDS[kind];
  if (!start || !isReplyKind(kind)) return answer(kind, message);
  const { draft } = await responseTo(kind, message.original);
  await setUp(draft, {
    kind: start,
    original: message.original,
    show(fresh) {
      if (!session.isOpen || !session.isUntouched) return undefined;
      session.apply({ draft: fresh });
      return session;
    },
  });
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
