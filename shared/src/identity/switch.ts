import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { isResend } from '../draft/kind';
import { joinBody, splitBody } from '../mml/frame';
import type { Settings } from '../settings/schema';
import type { Identity } from './identity';
import { swapHeaders } from './swap-headers';
import { swapSecurity } from './swap-security';
import { swapSignature } from './swap-signature';

/** A resend is someone else's message, and a cancel is read only by programs. */
function takesDefaults(draft: Draft): boolean {
  return !isResend(draft) && getHeader(draft.headers, 'Control') === undefined;
}

/**
 * Takes out what `from` put into the draft and puts in what `to` does. Whatever the user has
 * changed stays. Undefined is a sender with no identity, so a new draft switches from undefined.
 * The From header is the caller's to set, since an identity has several addresses.
 */
export function switchIdentity(
  draft: Draft,
  from: Identity | undefined,
  to: Identity | undefined,
  settings: Settings,
): Draft {
  if (from?.id === to?.id || !takesDefaults(draft)) return draft;
  const { text, attachments } = splitBody(draft.body);
  const body = joinBody({
    secure: swapSecurity(draft, from ?? {}, to ?? {}, settings),
    text: swapSignature(text, from?.signature, to?.signature, settings),
    attachments,
  });
  return { ...draft, headers: swapHeaders(draft.headers, from, to), body };
}
