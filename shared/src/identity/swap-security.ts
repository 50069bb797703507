import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { isArticle } from '../draft/kind';
import { secureLine, securityOf, splitBody } from '../mml/frame';
import { CONFIDENTIAL_HEADER } from '../respond/confidential';
import type { Settings } from '../settings/schema';
import type { IdentityDefaults } from './identity';

/** The draft's new `<#secure>` line. Encryption is never turned off. */
export function swapSecurity(
  draft: Draft,
  from: IdentityDefaults,
  to: IdentityDefaults,
  { securityMethod }: Settings,
): string {
  const { secure } = splitBody(draft.body);
  const asked = securityOf(draft.body);
  // A tag that is faulty, or shares its line with text, is the user's own work.
  if (Boolean(secure) !== Boolean(asked)) return secure;

  // An answer to encrypted mail has its protection from that mail, not from an identity.
  const isAnswer = getHeader(draft.headers, CONFIDENTIAL_HEADER) !== undefined;
  const signed = asked?.mode.includes('sign') ?? false;
  const keepsSigning = signed !== Boolean(from.sign) || (signed && isAnswer);
  const signs = keepsSigning ? signed : to.sign;
  const encrypts = asked?.mode.includes('encrypt') === true || (to.encrypt && !isArticle(draft));
  if (!signs && !encrypts) return '';

  const mode = encrypts ? (signs ? 'signencrypt' : 'encrypt') : 'sign';
  const wanted = to.method ?? securityMethod;
  const possible = wanted === 'pgp' && draft.files.length > 0 ? 'pgpmime' : wanted;
  const keepsMethod = asked && (isAnswer || asked.method !== (from.method ?? securityMethod));
  const method = keepsMethod ? asked.method : possible;
  return mode === asked?.mode && method === asked.method ? secure : secureLine({ method, mode });
}
