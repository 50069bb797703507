import { bodyOffset } from '@sealwax/shared/draft/text-form';
import type { Original } from '@sealwax/shared/read/original';
import { citationSteps, yankOriginal } from '@sealwax/shared/respond/cite';
import { respond, type ResponseKind } from '@sealwax/shared/respond/respond';
import { currentSession, startDraft } from '../compose/open-draft.svelte';
import type { Session } from '../compose/session.svelte';
import { knownIdentities } from '../identities/known-identities';
import { settings } from '../settings/settings.svelte';
import { goTo } from '../shell/router.svelte';
import { ORIGINAL_FILE } from '../storage/drafts';
import { ask } from '../ui/ask';
import { environment } from '../worker/environment';
import { readOriginal, unlocked } from './read-original';
import { showOriginal, type OpenedMessage } from './shown-original.svelte';

export const RESPONSE_TITLES: Readonly<Record<ResponseKind, string>> = {
  reply: 'Reply',
  'wide-reply': 'Reply all',
  'list-reply': 'Reply to list',
  'follow-up': 'Follow up in the newsgroup',
  forward: 'Forward',
  'forward-inline': 'Forward as quoted text',
  resend: 'Resend unchanged',
  recover: 'Edit the message that bounced',
  'edit-as-new': 'Edit as new',
  supersede: 'Supersede this article',
  cancel: 'Cancel this article',
};

const QUOTING: readonly ResponseKind[] = ['reply', 'wide-reply', 'list-reply', 'follow-up'];

async function readEnclosed(bytes: Uint8Array): Promise<Original> {
  const content = new Blob([bytes as Uint8Array<ArrayBuffer>]);
  return (await unlocked(await readOriginal({ content }))).original;
}

/** Starts a draft that responds to the message, quoting only `selectedText` if there is any. */
export async function answer(
  kind: ResponseKind,
  opened: OpenedMessage,
  selectedText?: string,
): Promise<void> {
  const message = kind === 'resend' ? opened : await unlocked(opened);
  const { original } = message;
  const context = {
    ...environment,
    settings: settings(),
    identities: await knownIdentities(),
    ask,
    read: readEnclosed,
  };
  const { draft, contents, notes } = await respond(kind, original, context);
  const files = new Map(
    [...contents].map(([id, bytes]) => [id, new Blob([bytes as Uint8Array<ArrayBuffer>])]),
  );
  const session = await startDraft(draft, files.set(ORIGINAL_FILE, message.content));
  if (!session) return;

  session.answers = message;
  session.notes = notes;
  showOriginal(message);
  if (QUOTING.includes(kind)) {
    const start = bodyOffset(draft) + session.frame.secure.length;
    const state = { draft, selection: { anchor: start, head: start } };
    for (const step of citationSteps(state, original, settings(), selectedText))
      session.apply(step);
    session.view.dispatch({ scrollIntoView: true });
  }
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
