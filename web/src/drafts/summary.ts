import type { Mailbox } from '@sealwax/shared/address/mailbox';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';
import { recipientHeaders, RESEND_HEADER } from '@sealwax/shared/draft/kind';
import { getOption } from '@sealwax/shared/draft/options';
import { asksEncryption } from '@sealwax/shared/security/requests';

export function subjectOf({ headers }: Draft): string {
  const resent = getHeader(headers, RESEND_HEADER);
  if (resent) return `Resend of ${resent}`;
  return getOption({ headers }, 'Name') || getHeader(headers, 'Subject') || '(No subject)';
}

/** A file's name is not encrypted, so it must not give a hidden subject away. */
export function fileStemOf(draft: Draft): string {
  return asksEncryption(draft.body) ? 'Encrypted message' : subjectOf(draft);
}

export function recipientsOf(
  { headers }: Draft,
  counts: (mailbox: Mailbox) => boolean = () => true,
): string {
  const [to, cc, bcc] = recipientHeaders({ headers });
  const namesIn = (...fields: string[]): string[] =>
    fields
      .flatMap((field) => getHeaders(headers, field))
      .flatMap((value) => mailboxesIn(value))
      .filter(counts)
      .map(({ name, address }) => name || address);
  const lists = {
    To: [...getHeaders(headers, 'Newsgroups').filter(Boolean), ...namesIn(to, cc)],
    Bcc: namesIn(bcc),
  };
  const described = Object.entries(lists)
    .filter(([, names]) => names.length > 0)
    .map(([label, names]) => `${label} ${names.join(', ')}`);
  return described.join(' · ') || 'No recipients yet';
}
