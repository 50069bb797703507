import type { Outcome, Reason, SubmissionResult } from '@sealwax/shared/protocol/submission';
import { log } from '../log/log';

export type Status = 200 | 400 | 401 | 403 | 404 | 409 | 413 | 422 | 429 | 502 | 503;

export interface Answer {
  readonly status: Status;
  readonly result: SubmissionResult;
}

export const STATUS_OF = { accepted: 200, deferred: 503, refused: 422, unknown: 502 } as const;

export const MAY_HAVE_BEEN_SENT =
  'The message may have been sent, so check before you send it again.';

/** An answer that involves no SMTP conversation. */
export function plainAnswer(
  status: Status,
  outcome: Outcome,
  message: string,
  reason?: Reason,
): Answer {
  return {
    status,
    result: { outcome, ...(reason && { reason }), message, recipients: [], transcript: [] },
  };
}

/** The relay's own reason for not doing what was asked. With 503 a later try may work. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly answer: Answer;

  constructor(status: Status, message: string, reason?: Reason) {
    super(message);
    this.answer = plainAnswer(status, status === 503 ? 'deferred' : 'refused', message, reason);
  }
}

/** Any error from before the final dot, when nobody can have got the message. */
export function answerOfError(error: unknown): Answer {
  if (error instanceof Refusal) return error.answer;
  log.error({ err: error }, 'A request met an internal error');
  return plainAnswer(503, 'deferred', 'The relay met an internal error, which its log describes.');
}
