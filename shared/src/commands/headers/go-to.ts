import type { Draft } from '../../draft/draft';
import { getHeader } from '../../draft/headers';
import { isArticle, isResend } from '../../draft/kind';
import { draftToText } from '../../draft/text-form';
import type { EditCommand, EditState } from '../command';
import { stateAt } from '../edit-state';
import { headerAt, isOwnMessage, placeHeader, withCaretIn } from './header-state';

interface Destination {
  readonly name: string;
  /** The last key of `C-c C-f`. */
  readonly key: string;
  /** What the header is for, where its name does not say. */
  readonly hint?: string;
  /** A missing header is added behind the first of these that is there. */
  readonly after?: readonly string[];
  readonly when?: (state: EditState) => boolean;
}

const always = (): boolean => true;
const inArticle = ({ draft }: EditState): boolean => isArticle(draft);

const DESTINATIONS: readonly Destination[] = [
  { name: 'To', key: 'C-t', when: always },
  { name: 'Cc', key: 'C-c', after: ['To'], when: always },
  { name: 'Bcc', key: 'C-b', after: ['Cc', 'To'], when: always },
  { name: 'From', key: 'C-o', when: always },
  { name: 'Subject', key: 'C-s' },
  { name: 'Reply-To', key: 'C-r', hint: 'where replies go', after: ['Subject'] },
  { name: 'Mail-Followup-To', key: 'C-m', hint: 'where Reply all goes', after: ['To'] },
  { name: 'Keywords', key: 'C-k', after: ['Subject'] },
  { name: 'Summary', key: 'C-u', after: ['Subject'] },
  { name: 'Fcc', key: 'C-w', hint: 'file it in a folder of Sent', after: ['To', 'Newsgroups'] },
  { name: 'Newsgroups', key: 'C-n' },
  { name: 'Followup-To', key: 'C-f', after: ['Newsgroups'], when: inArticle },
  { name: 'Distribution', key: 'C-d', when: inArticle },
];

function goTo(draft: Draft, destination: Destination): EditState {
  const prefix = isResend(draft) ? 'Resent-' : '';
  const name = prefix + destination.name;
  if (getHeader(draft.headers, name) !== undefined) return withCaretIn(draft, name);
  const after = (destination.after ?? []).map((other) => prefix + other);
  const headers = placeHeader(draft.headers, { name, value: '' }, after);
  return withCaretIn({ ...draft, headers }, name);
}

function goToCommand(destination: Destination): EditCommand {
  const { name, key, hint, when = isOwnMessage } = destination;
  return {
    name: `go-to-${name.toLowerCase()}`,
    title: hint ? `Go to ${name} (${hint})` : `Go to ${name}`,
    group: 'Go to',
    keys: { emacs: `C-c C-f ${key}` },
    when,
    run: ({ draft }) => goTo(draft, destination),
  };
}

const beginningOfLine: EditCommand = {
  name: 'beginning-of-line',
  title: 'Go to the start of the header’s value or line',
  group: 'Go to',
  keys: { emacs: 'C-a' },
  when: ({ draft, selection }) => headerAt(draft, selection.head) !== undefined,
  run({ draft, selection: { head } }, { settings }) {
    const lineStart = draftToText(draft).slice(0, head).lastIndexOf('\n') + 1;
    const span = headerAt(draft, head);
    if (!settings.lineStartsAtValue || span?.lineStart !== lineStart) {
      return stateAt(draft, lineStart);
    }
    const valueStart = span.valueStart + span.header.value.search(/[^ ]|$/);
    return stateAt(draft, head > valueStart || head === lineStart ? valueStart : lineStart);
  },
};

export const GO_TO_COMMANDS: readonly EditCommand[] = [
  ...DESTINATIONS.map(goToCommand),
  beginningOfLine,
];
