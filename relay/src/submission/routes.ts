import { Hono, type Context } from 'hono';
import { requireUser } from '../auth/routes';
import type { Relay, RelayEnvironment } from '../http/relay';
import { answerOfError, plainAnswer, Refusal, type Answer } from './answer';
import { deliver } from './deliver';
import { readKey, readRequest } from './request';
import { readUpload } from './upload';

const IN_FLIGHT = plainAnswer(
  409,
  'deferred',
  'This message is still being sent. Ask again with the same key.',
  'in-flight',
);
const NOT_FOUND = plainAnswer(
  404,
  'deferred',
  'The relay has no result for this key.',
  'not-found',
);

async function submit(relay: Relay, context: Context<RelayEnvironment>): Promise<Answer> {
  const user = requireUser(context);
  const request = readRequest(context.req.raw.headers);
  const claim = await relay.ledger.claim(user.name, request.key, request.envelope);
  if (claim.kind === 'settled') return claim.answer;
  if (claim.kind === 'in-flight') return IN_FLIGHT;
  if (claim.kind === 'other-envelope') {
    throw new Refusal(
      409,
      'This Idempotency-Key was already used with another envelope.',
      'key-reused',
    );
  }

  let answer: Answer;
  const admission = await relay.limiter.admit(user.name);
  if (admission.kind === 'limited') {
    context.header('Retry-After', String(admission.retryAfterSeconds));
    answer = plainAnswer(503, 'deferred', admission.message, 'rate-limit');
  } else {
    answer = await deliver({
      request,
      upload: readUpload(context.env.incoming),
      upstream: relay.upstream,
      credentials: user.credentials,
      sizeLimit: relay.config.sizeLimit,
      beforeDot: claim.commit,
    });
    admission.release(answer.result.outcome !== 'deferred');
  }
  // A failing disk must not turn a message that was sent into one that is retried.
  await claim.finish(answer).catch(answerOfError);
  return answer;
}

export function submissionRoutes(relay: Relay): Hono<RelayEnvironment> {
  return new Hono<RelayEnvironment>()
    .post('/', async (context) => {
      const { result, status } = await submit(relay, context);
      return context.json(result, status);
    })
    .get('/:key', async (context) => {
      const record = await relay.ledger.find(
        requireUser(context).name,
        readKey(context.req.param('key')),
      );
      const { result, status } = record === 'in-flight' ? IN_FLIGHT : (record ?? NOT_FOUND);
      return context.json(result, status);
    });
}
