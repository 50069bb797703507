import { mailboxesOf, parseAddressList } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeader, getHeaders } from '../draft/headers';
import { isResend, senderHeader } from '../draft/kind';
import type { Finding } from './finding';

/** A From that cannot be read is the address check's to report. */
export function checkSender(draft: Draft): Finding[] {
  const { headers } = draft;
  const name = senderHeader(draft);
  const sender = isResend(draft) ? 'Resent-Sender' : 'Sender';
  const error = {
    check: 'sender',
    severity: 'error',
    place: { kind: 'header', name },
  } as const;
  const values = getHeaders(headers, name).filter((value) => value !== '');
  if (values.length > 1)
    return [{ ...error, message: `A message can have only one ${name} line.` }];

  const entries = parseAddressList(values[0] ?? '');
  if (entries.length === 0) {
    return [{ ...error, message: `Enter your own address in ${name}.`, atSendOnly: true }];
  }
  if (entries.some(({ kind }) => kind === 'group')) {
    return [{ ...error, message: `${name} must be an address, not a group.` }];
  }
  // RFC 5322 section 3.6.2.
  if (entries.flatMap(mailboxesOf).length > 1 && !getHeader(headers, sender)) {
    return [
      { ...error, message: `${name} has several addresses. Keep one, or add a ${sender} header.` },
    ];
  }
  return [];
}
