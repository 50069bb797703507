import { mailboxesOf, parseAddressList } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeader, getHeaders } from '../draft/headers';
import type { Finding } from './finding';

/** A From that cannot be read is the address check's to report. */
export function checkSender({ headers }: Draft): Finding[] {
  const error = {
    check: 'sender',
    severity: 'error',
    place: { kind: 'header', name: 'From' },
  } as const;
  const values = getHeaders(headers, 'From').filter((value) => value !== '');
  if (values.length > 1) return [{ ...error, message: 'A message can have only one From line.' }];

  const entries = parseAddressList(values[0] ?? '');
  if (entries.length === 0) {
    return [{ ...error, message: 'Enter your own address in From.', atSendOnly: true }];
  }
  if (entries.some(({ kind }) => kind === 'group')) {
    return [{ ...error, message: 'From must be an address, not a group.' }];
  }
  // RFC 5322 section 3.6.2.
  if (entries.flatMap(mailboxesOf).length > 1 && !getHeader(headers, 'Sender')) {
    return [{ ...error, message: 'From has several addresses. Keep one, or add a Sender header.' }];
  }
  return [];
}
