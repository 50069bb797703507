import { OPTION_HEADER_PREFIX, type Draft } from '../draft/draft';
import { getHeader, setHeader } from '../draft/headers';
import { MailError } from '../mail-error';
import { joinBody, secureLine, securityOf, splitBody } from '../mml/frame';
import type { Original } from '../read/original';
import type { SecurityMethod } from '../security/protector';
import { isEncrypted, whyUnread } from '../security/unseal/protection';

/** Marks a draft that stems from encrypted mail. Its value is the method, then `subject` if that was hidden. */
export const CONFIDENTIAL_HEADER = `${OPTION_HEADER_PREFIX}Confidential`;

export function holdsHiddenSubject({ headers }: Draft): boolean {
  return getHeader(headers, CONFIDENTIAL_HEADER)?.endsWith('subject') ?? false;
}

/** Turns encryption on, and keeps signing on if it is. */
export function withEncryption(draft: Draft, method: SecurityMethod, signs = false): Draft {
  const wasSigning = (securityOf(draft.body)?.mode ?? 'encrypt') !== 'encrypt';
  const cannotBeInline = draft.files.length > 0 || holdsHiddenSubject(draft);
  const secure = secureLine({
    method: method === 'pgp' && cannotBeInline ? 'pgpmime' : method,
    mode: signs || wasSigning ? 'signencrypt' : 'encrypt',
  });
  return { ...draft, body: joinBody({ ...splitBody(draft.body), secure }) };
}

/** What came encrypted leaves encrypted (RFC 9787 section 5.4), by the draft's method if it has one. */
export function keptConfidential(draft: Draft, { protection }: Original): Draft {
  if (!isEncrypted(protection)) return draft;
  const { encryption, method, signatures } = protection;
  const hidesSubject =
    holdsHiddenSubject(draft) || (encryption.state === 'decrypted' && encryption.hidesSubject);
  const headers = setHeader(
    draft.headers,
    CONFIDENTIAL_HEADER,
    hidesSubject ? `${method} subject` : method,
  );
  const chosen = securityOf(draft.body);
  return withEncryption(
    { ...draft, headers },
    chosen?.method ?? method,
    !chosen && signatures.length > 0,
  );
}

/** For what is pointless without the original's text. */
export function requireReadable({ protection }: Original): void {
  const reason = whyUnread(protection);
  if (reason) throw new MailError('not-decrypted', `${reason} There is no text to take from it.`);
}
