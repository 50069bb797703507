import { mailboxesOf, parseAddressList } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeaders } from '../draft/headers';
import { isArticle, recipientHeaders } from '../draft/kind';
import { LIMITS } from '../protocol/limits';
import type { Finding } from './finding';

export function checkRecipients(draft: Draft): Finding[] {
  const { headers } = draft;
  const [to, cc, bcc] = recipientHeaders(draft);
  const error = {
    check: 'recipients',
    severity: 'error',
    place: { kind: 'header', name: to },
  } as const;
  const entries = [to, cc, bcc]
    .flatMap((name) => getHeaders(headers, name))
    .flatMap(parseAddressList);
  const count = new Set(entries.flatMap(mailboxesOf).map(({ address }) => address.toLowerCase()))
    .size;
  if (count > LIMITS.recipients) {
    const message = `This message has ${count} recipients, and the limit is ${LIMITS.recipients}.`;
    return [{ ...error, message }];
  }
  // A faulty recipient has a finding of its own, which says more.
  if (count === 0 && !isArticle(draft) && !entries.some(({ kind }) => kind === 'invalid')) {
    return [
      {
        ...error,
        message: `Add at least one recipient in ${to}, ${cc} or ${bcc}.`,
        atSendOnly: true,
      },
    ];
  }
  return [];
}
