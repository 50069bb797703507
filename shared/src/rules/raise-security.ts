import type { Draft } from '../draft/draft';
import { joinBody, secureLine, securityOf, splitBody } from '../mml/frame';
import type { SecurityMethod, SecurityMode } from '../security/protector';

/** Adds to what the draft asks for, and takes nothing away. */
export function raiseSecurity(draft: Draft, mode: SecurityMode, method: SecurityMethod): Draft {
  const frame = splitBody(draft.body);
  const current = securityOf(draft.body);
  // A faulty tag is left to stop the send: replacing it could lose the encryption it meant.
  if (frame.secure && !current) return draft;
  const wants = (use: string): boolean => `${mode} ${current?.mode ?? ''}`.includes(use);
  const raised = wants('encrypt') ? (wants('sign') ? 'signencrypt' : 'encrypt') : 'sign';
  return { ...draft, body: joinBody({ ...frame, secure: secureLine({ method, mode: raised }) }) };
}
