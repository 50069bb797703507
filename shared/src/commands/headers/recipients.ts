import { formatMailbox } from '../../address/format';
import type { Mailbox } from '../../address/mailbox';
import type { Header } from '../../draft/draft';
import { removeHeader, setHeader } from '../../draft/headers';
import { MailError } from '../../mail-error';
import { distinct, mailboxesUnder } from '../../respond/reply/audience';
import { replyAudience, wideAudience } from '../../respond/reply/mail-audience';
import type { ResponseContext } from '../../respond/response';
import type { CommandContext, EditCommand, EditState } from '../command';
import { listUnder, withAddresses } from './address-values';
import { isOwnMessage, withHeaders } from './header-state';

export function originalHeaders({ original }: CommandContext): readonly Header[] {
  if (original) return original.headers;
  throw new MailError('no-original', 'This draft does not answer a message.');
}

function isAnswer(state: EditState, { original }: CommandContext): boolean {
  return original !== undefined && isOwnMessage(state);
}

/** Choosing the command is the answer to what a reply would ask. */
function withoutQuestions(context: CommandContext): ResponseContext {
  return { ...context, ask: () => Promise.resolve(true) };
}

/** Nobody is named twice, and nobody is taken out of Bcc. */
function withRecipients(
  headers: readonly Header[],
  name: string,
  mailboxes: readonly Mailbox[],
): readonly Header[] {
  const missing = distinct(mailboxes, mailboxesUnder(headers, 'To', 'Cc', 'Bcc'));
  const written = missing.map((mailbox) => formatMailbox(mailbox));
  return withAddresses(headers, name, written);
}

function copiesHeader({ draft }: EditState): string | undefined {
  return ['Cc', 'Bcc'].find((name) => listUnder(draft.headers, name) !== '');
}

const reduceToCc: EditCommand = {
  name: 'reduce-to-cc',
  title: 'Replace To with Cc, or with Bcc if there is no Cc',
  group: 'Addresses',
  keys: { emacs: 'C-c C-f t' },
  when: (state) => isOwnMessage(state) && copiesHeader(state) !== undefined,
  run(state) {
    const name = copiesHeader(state);
    if (!name) return state;
    const { headers } = state.draft;
    return withHeaders(
      state,
      removeHeader(setHeader(headers, 'To', listUnder(headers, name)), name),
    );
  },
};

const widenReply: EditCommand = {
  name: 'widen-reply',
  title: 'Add everyone from the original (reply all)',
  group: 'Addresses',
  keys: { emacs: 'C-c C-f w' },
  when: isAnswer,
  async run(state, context) {
    const { to, cc = [] } = await wideAudience(originalHeaders(context), withoutQuestions(context));
    return withHeaders(
      state,
      withRecipients(withRecipients(state.draft.headers, 'To', to), 'Cc', cc),
    );
  },
};

const insertTo: EditCommand = {
  name: 'insert-to',
  title: 'Add the original’s author to To',
  group: 'Addresses',
  keys: { emacs: 'C-c C-t' },
  when: isAnswer,
  run(state, context) {
    const { to } = replyAudience(originalHeaders(context), withoutQuestions(context));
    if (to.length > 0) return withHeaders(state, withRecipients(state.draft.headers, 'To', to));
    throw new MailError('no-recipients', 'The original names no address to answer.');
  },
};

export const RECIPIENT_COMMANDS: readonly EditCommand[] = [widenReply, insertTo, reduceToCc];
