import { cancel, supersede, withdrawalFault } from '../news/withdraw';
import type { Original } from '../read/original';
import { isBounce, recover } from './bounce/recover';
import { returnedMessage } from './bounce/returned-message';
import { editAsNew } from './edit-as-new';
import { forward, forwardInline } from './forward/forward';
import { resend } from './resend';
import type { Response, ResponseContext } from './response';

export type PassOnKind =
  'forward' | 'forward-inline' | 'resend' | 'recover' | 'edit-as-new' | 'supersede' | 'cancel';

export interface PassOn {
  applies(original: Original, context: ResponseContext): boolean;
  /** Rejects with a MailError that says why, if it does not apply or cannot be done. */
  respond(original: Original, context: ResponseContext): Promise<Response>;
}

function passOn(
  make: (original: Original, context: ResponseContext) => Response | Promise<Response>,
  applies: PassOn['applies'] = () => true,
): PassOn {
  return { applies, respond: async (original, context) => make(original, context) };
}

function canWithdraw(original: Original, context: ResponseContext): boolean {
  return withdrawalFault(original, context) === undefined;
}

/** The responses that carry a message on, as opposed to answering it. */
export const PASS_ON: Readonly<Record<PassOnKind, PassOn>> = {
  forward: passOn(forward),
  'forward-inline': passOn(forwardInline),
  resend: passOn(resend),
  recover: passOn(
    recover,
    (original) => isBounce(original) && returnedMessage(original) !== undefined,
  ),
  'edit-as-new': passOn(editAsNew),
  supersede: passOn(supersede, canWithdraw),
  cancel: passOn(cancel, canWithdraw),
};
