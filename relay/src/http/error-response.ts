import type { ErrorHandler } from 'hono';
import { answerOfError, Refusal } from '../submission/answer';
import type { RelayEnvironment } from './relay';

const RETRY_SECONDS = 5;

export const errorResponse: ErrorHandler<RelayEnvironment> = (error, context) => {
  const cutOff = error.name === 'AbortError' && context.env.incoming.destroyed;
  const answer = answerOfError(cutOff ? new Refusal(400, 'The request was cut off.') : error);
  const { status, result } = answer;
  const { path, method } = context.req;
  if (result.reason === 'unavailable') context.header('Retry-After', String(RETRY_SECONDS));
  const trail = context.get('trail');
  if (trail) trail.answer = answer;

  // A look-up that failed must not read as "deferred": the message may well have been sent.
  const cannotSay = method !== 'POST' && status === 503;
  if (path.startsWith('/api/submissions') && !cannotSay) return context.json(result, status);
  if (path.startsWith('/api/')) return context.json({ message: result.message }, status);
  return context.text(result.message, status);
};
