import { OPTION_HEADER_PREFIX, type Draft } from './draft';
import { getHeader } from './headers';

/** Names the attached message that a resend passes on. */
export const RESEND_HEADER = `${OPTION_HEADER_PREFIX}Resend`;

export function isResend({ headers }: Pick<Draft, 'headers'>): boolean {
  return getHeader(headers, RESEND_HEADER) !== undefined;
}

/** True from the start, while Newsgroups is still empty. */
export function isArticle({ headers }: Pick<Draft, 'headers'>): boolean {
  return getHeader(headers, 'Newsgroups') !== undefined;
}

/** The header that names who sends this draft. */
export function senderHeader(draft: Pick<Draft, 'headers'>): string {
  return isResend(draft) ? 'Resent-From' : 'From';
}

/** The headers that name who gets this draft by mail. */
export function recipientHeaders(draft: Pick<Draft, 'headers'>): readonly [string, string, string] {
  return isResend(draft) ? ['Resent-To', 'Resent-Cc', 'Resent-Bcc'] : ['To', 'Cc', 'Bcc'];
}
