import { formatMailbox } from '../../address/format';
import { getHeader, setHeader } from '../../draft/headers';
import { MailError } from '../../mail-error';
import { formatDate } from '../../mime/date';
import type { EditCommand, EditState } from '../command';
import { readHeaderLine } from './add-header';
import { listUnder } from './address-values';
import { withNote } from './body-note';
import { isOwnMessage, placeLast, withHeaders } from './header-state';
import { inUsualOrder } from './sort';

const DAY = 86_400_000;
const MOST_DAYS = 3650;
/** RFC 2156 section 5.3. Anything else is followed by `high`. */
const NEXT_IMPORTANCE = new Map([
  ['high', 'low'],
  ['low', 'normal'],
]);

function withLast(state: EditState, name: string, value: string): EditState {
  return withHeaders(state, placeLast(state.draft.headers, name, value));
}

function importanceCommand(level: string): EditCommand {
  return {
    name: `importance-${level}`,
    title: `Mark as ${level} importance`,
    group: 'Headers',
    when: isOwnMessage,
    run: (state) => withLast(state, 'Importance', level),
  };
}

const cycleImportance: EditCommand = {
  name: 'cycle-importance',
  title: 'Switch importance: high, low, normal',
  group: 'Headers',
  keys: { emacs: 'C-c C-f C-i' },
  when: isOwnMessage,
  run(state) {
    const level = getHeader(state.draft.headers, 'Importance')?.toLowerCase() ?? '';
    return withLast(state, 'Importance', NEXT_IMPORTANCE.get(level) ?? 'high');
  },
};

/** RFC 8098 section 2.1. */
const requestReceipt: EditCommand = {
  name: 'request-receipt',
  title: 'Request a read receipt',
  group: 'Headers',
  keys: { emacs: 'C-c M-n' },
  when: isOwnMessage,
  run(state, { identities: [identity] }) {
    const { headers } = state.draft;
    const address =
      listUnder(headers, 'Reply-To') ||
      listUnder(headers, 'From') ||
      (identity && formatMailbox(identity));
    if (address) return withLast(state, 'Disposition-Notification-To', address);
    throw new MailError('no-sender', 'Fill in From first, so that the receipt can reach you.');
  },
};

const noArchive: EditCommand = {
  name: 'no-archive',
  title: 'Ask archives not to keep this message (X-No-Archive)',
  group: 'Headers',
  keys: { emacs: 'C-c C-f a' },
  when: isOwnMessage,
  run(state, { settings }) {
    const { headers, body } = state.draft;
    const { name, value } = readHeaderLine(settings.archiveHeader);
    const note = settings.archiveNote;
    return withHeaders(
      state,
      inUsualOrder(setHeader(headers, name, value)),
      withNote(body, note, settings, (line) => line === note),
    );
  },
};

const setExpiry: EditCommand = {
  name: 'set-expiry',
  title: 'Set an expiry date (Expires)…',
  group: 'Headers',
  keys: { emacs: 'C-c C-f C-e' },
  parameter: { kind: 'text', label: 'Days until it expires', initial: () => '14' },
  when: isOwnMessage,
  run(state, context, argument) {
    const days = Number(argument.normalize('NFKC'));
    if (!Number.isInteger(days) || days < 1 || days > MOST_DAYS) {
      throw new MailError('invalid-days', `Enter a whole number of days from 1 to ${MOST_DAYS}.`);
    }
    return withLast(state, 'Expires', formatDate(new Date(context.now().getTime() + days * DAY)));
  },
};

/** Headers that ask something of the reader or of an archive. */
export const REQUEST_COMMANDS: readonly EditCommand[] = [
  importanceCommand('high'),
  importanceCommand('low'),
  cycleImportance,
  requestReceipt,
  noArchive,
  setExpiry,
];
