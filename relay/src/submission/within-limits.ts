import type { Context } from 'hono';
import type { Relay, RelayEnvironment } from '../http/relay';
import { plainAnswer, type Answer } from './answer';

/** Runs `send` if the user's limits allow it. A deferred try does not count towards them. */
export async function withinLimits(
  { limiter, config }: Relay,
  context: Context<RelayEnvironment>,
  { user, recipients }: { user: string; recipients: number },
  send: () => Promise<Answer>,
): Promise<Answer> {
  const most = config.limits.recipientsAnHour || Infinity;
  if (recipients > most) {
    const message = `The message has ${recipients} recipients, and the limit is ${most} an hour.`;
    return plainAnswer(400, 'refused', message);
  }
  const admission = await limiter.admit(user, recipients);
  if (admission.kind === 'limited') {
    context.header('Retry-After', String(admission.retryAfterSeconds));
    return plainAnswer(503, 'deferred', admission.message, 'rate-limit');
  }
  let answer: Answer | undefined;
  try {
    return (answer = await send());
  } finally {
    void admission.release(answer !== undefined && answer.result.outcome !== 'deferred');
  }
}
