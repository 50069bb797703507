import { isAddressHeader, onOneLine } from '../../address/mailbox';
import { publicHeaders } from '../../build/message-headers';
import { OPTION_HEADER_PREFIX } from '../../draft/draft';
import { isPrivateHeader } from '../../draft/header-kinds';
import { getHeader, setHeader } from '../../draft/headers';
import { MailError } from '../../mail-error';
import { formatField } from '../../mime/field';
import type { EditCommand } from '../command';
import { withAddresses } from './address-values';
import { isOwnMessage, withCaretIn } from './header-state';

const SUGGESTIONS = [
  'Cc',
  'Bcc',
  'Reply-To',
  'Mail-Followup-To',
  'Mail-Reply-To',
  'Mail-Copies-To',
  'Sender',
  'Organization',
  'Keywords',
  'Summary',
  'Comments',
  'Newsgroups',
  'Followup-To',
  'Distribution',
  'Approved',
];

function assertUsable(name: string): void {
  // The writer refuses a name that it could not send.
  formatField(name, []);
  const header = { name, value: name };
  const isOption = name.toLowerCase().startsWith(OPTION_HEADER_PREFIX.toLowerCase());
  const isDropped = !isPrivateHeader(header) && publicHeaders([header]).length === 0;
  if (isOption || isDropped) {
    throw new MailError('header-name', `Sealwax writes the ${name} header itself.`);
  }
}

/** Reads `Name` or `Name: value`. */
export function readHeaderLine(line: string): { name: string; value: string } {
  const [label = '', ...rest] = onOneLine(line).split(':');
  const typed = label.trim();
  if (typed === '') throw new MailError('header-name', 'Enter a header’s name, such as Reply-To.');
  assertUsable(typed);
  const name = SUGGESTIONS.find((known) => known.toLowerCase() === typed.toLowerCase()) ?? typed;
  return { name, value: rest.join(':').trim() };
}

export const addHeader: EditCommand = {
  name: 'add-header',
  title: 'Add a header…',
  group: 'Headers',
  parameter: { kind: 'text', label: 'Header name', suggestions: SUGGESTIONS },
  when: isOwnMessage,
  run({ draft }, _context, line) {
    const { name, value } = readHeaderLine(line);
    const isThere = getHeader(draft.headers, name) !== undefined;
    if (isThere && value === '') return withCaretIn(draft, name);
    const headers =
      isThere && isAddressHeader(name)
        ? withAddresses(draft.headers, name, [value])
        : setHeader(draft.headers, name, value);
    return withCaretIn({ ...draft, headers }, name);
  },
};
