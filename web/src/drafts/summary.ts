import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';

export function subjectOf({ headers }: Draft): string {
  return getHeader(headers, 'Subject') || '(No subject)';
}

export function recipientsOf({ headers }: Draft): string {
  const names = ['To', 'Cc', 'Bcc']
    .flatMap((name) => getHeaders(headers, name))
    .flatMap((value) => mailboxesIn(value))
    .map(({ name, address }) => name || address);
  return names.length > 0 ? `To ${names.join(', ')}` : 'No recipients yet';
}
