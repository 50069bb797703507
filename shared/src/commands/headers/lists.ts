import type { Mailbox } from '../../address/mailbox';
import { subscribedAmong } from '../../build/mail-followup-to';
import { removeHeader, setHeader } from '../../draft/headers';
import { MailError } from '../../mail-error';
import { distinct, mailboxesUnder } from '../../respond/reply/audience';
import { listAddressOf } from '../../respond/reply/mail-audience';
import type { CommandContext, EditCommand, EditState } from '../command';
import { joinLists, listUnder } from './address-values';
import { isOwnMessage, placeHeader, withCaretIn, withHeaders } from './header-state';

const FOLLOWUP = 'Mail-Followup-To';

function askForCopy({ draft }: EditState, context: CommandContext, names: string[]): EditState {
  const { headers } = draft;
  const recipients = names.map((name) => listUnder(headers, name)).filter((list) => list !== '');
  const sender = mailboxesUnder(headers, 'From')[0] ?? context.identities[0];
  if (!sender)
    throw new MailError('no-sender', 'Fill in From first, so that copies can reach you.');
  if (recipients.length === 0) {
    throw new MailError('no-recipients', 'Put the list’s address in To first.');
  }
  const own = distinct([sender], mailboxesUnder(headers, ...names)).map(({ address }) => address);
  const header = { name: FOLLOWUP, value: joinLists([recipients.join(','), ...own]) };
  return withCaretIn({ ...draft, headers: placeHeader(headers, header, ['To']) }, FOLLOWUP);
}

const followupToMe: EditCommand = {
  name: 'followup-to-me',
  title: 'Ask a list to copy me on replies (Mail-Followup-To)',
  group: 'Addresses',
  keys: { emacs: 'C-c C-f C-a' },
  when: isOwnMessage,
  run: (state, context) => askForCopy(state, context, ['To']),
};

const followupToMeAndCc: EditCommand = {
  name: 'followup-to-me-and-cc',
  title: 'Ask a list to copy me and Cc on replies (Mail-Followup-To)',
  group: 'Addresses',
  when: (state) => isOwnMessage(state) && listUnder(state.draft.headers, 'Cc') !== '',
  run: (state, context) => askForCopy(state, context, ['To', 'Cc']),
};

/** The first subscribed list among the recipients, or else the list that the original came by. */
function listOf({ draft }: EditState, { settings, original }: CommandContext): Mailbox | undefined {
  const [subscribed] = subscribedAmong(mailboxesUnder(draft.headers, 'To', 'Cc'), settings);
  return subscribed ?? (original && listAddressOf(original.headers));
}

const listOnly: EditCommand = {
  name: 'list-only',
  title: 'Address to the mailing list only',
  group: 'Addresses',
  keys: { emacs: 'C-c C-l' },
  when: (state, context) => isOwnMessage(state) && listOf(state, context) !== undefined,
  run(state, context) {
    const list = listOf(state, context);
    if (!list) return state;
    const headers = setHeader(state.draft.headers, 'To', list.address);
    return withHeaders(state, removeHeader(headers, 'Cc'));
  },
};

export const LIST_COMMANDS: readonly EditCommand[] = [followupToMe, followupToMeAndCc, listOnly];
