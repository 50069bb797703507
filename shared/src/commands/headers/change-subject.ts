import { onOneLine } from '../../address/mailbox';
import { getHeader, setHeader } from '../../draft/headers';
import { stripReplyPrefixes } from '../../respond/reply/subject';
import type { EditCommand } from '../command';
import { isOwnMessage, withHeaders } from './header-state';

export const changeSubject: EditCommand = {
  name: 'change-subject',
  title: 'Change subject, keeping the old one as (was: …)',
  group: 'Headers',
  keys: { emacs: 'C-c C-f s' },
  parameter: { kind: 'text', label: 'New subject' },
  when: isOwnMessage,
  run(state, { settings }, argument) {
    const { headers } = state.draft;
    const subject = onOneLine(argument).trim();
    const current = getHeader(headers, 'Subject') ?? '';
    if (subject === '' || subject === current) return state;
    const old = stripReplyPrefixes(current, settings);
    const value = old === '' || old === subject ? subject : `${subject} (was: ${old})`;
    return withHeaders(state, setHeader(headers, 'Subject', value));
  },
};
