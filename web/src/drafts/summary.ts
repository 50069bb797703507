import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';
import { recipientHeaders, RESEND_HEADER } from '@sealwax/shared/draft/kind';
import { getOption } from '@sealwax/shared/draft/options';

export function subjectOf({ headers }: Draft): string {
  const resent = getHeader(headers, RESEND_HEADER);
  if (resent) return `Resend of ${resent}`;
  return getOption({ headers }, 'Name') || getHeader(headers, 'Subject') || '(No subject)';
}

export function recipientsOf({ headers }: Draft): string {
  const names = recipientHeaders({ headers })
    .flatMap((name) => getHeaders(headers, name))
    .flatMap((value) => mailboxesIn(value))
    .map(({ name, address }) => name || address);
  const all = [...getHeaders(headers, 'Newsgroups').filter(Boolean), ...names];
  return all.length > 0 ? `To ${all.join(', ')}` : 'No recipients yet';
}
