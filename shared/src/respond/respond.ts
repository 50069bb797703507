import type { Original } from '../read/original';
import { whyUnread } from '../security/unseal/protection';
import { keptConfidential } from './confidential';
import { PASS_ON, type PassOnKind } from './pass-on';
import { REPLIES } from './reply/replies';
import type { Response, ResponseContext } from './response';

export type ResponseKind = keyof typeof REPLIES | PassOnKind;

type User = Pick<ResponseContext, 'settings' | 'identities'>;

interface Responder {
  applies(original: Original, user: User): boolean;
  respond(original: Original, context: ResponseContext): Promise<Response>;
}

const RESPONSES: Readonly<Record<ResponseKind, Responder>> = { ...REPLIES, ...PASS_ON };

/** It refuses by throwing a MailError. */
export async function respond(
  kind: ResponseKind,
  original: Original,
  context: ResponseContext,
): Promise<Response> {
  const response = await RESPONSES[kind].respond(original, context);
  // Neither holds anything that was decrypted.
  if (kind === 'resend' || kind === 'cancel') return response;
  const unread = whyUnread(original.protection);
  const outcome = kind === 'forward' ? 'It is attached as it came.' : 'Nothing is quoted.';
  return {
    ...response,
    draft: keptConfidential(response.draft, original),
    notes: unread ? [...response.notes, `${unread} ${outcome}`] : response.notes,
  };
}

/** In the order of the menu. */
export function availableResponses(original: Original, user: User): ResponseKind[] {
  const kinds = Object.keys(RESPONSES) as ResponseKind[];
  return kinds.filter((kind) => RESPONSES[kind].applies(original, user));
}
