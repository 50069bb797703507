import { Hono, type Context } from 'hono';
import { requireUser } from '../auth/routes';
import type { Relay, RelayEnvironment } from '../http/relay';
import { grantOf } from '../policy/grant';
import type { Trail } from '../log/audit';
import { answerOfError, plainAnswer, Refusal, type Answer } from './answer';
import { deliver } from './deliver';
import { readKey, readRequest } from './request';
import { readUpload } from './upload';
import { withinLimits } from './within-limits';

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

async function submit(
  relay: Relay,
  context: Context<RelayEnvironment>,
  trail: Trail,
): Promise<Answer> {
  const user = requireUser(context);
  const request = readRequest(context.req.raw.headers, relay.upstream);
  trail.request = request;
  const claim = await relay.ledger.claim(user.name, request.key, request.envelope);
  if (claim.kind === 'settled') {
    trail.repeat = true;
    return claim.answer;
  }
  if (claim.kind === 'in-flight') return IN_FLIGHT;
  if (claim.kind === 'other-envelope') {
    throw new Refusal(
      409,
      'This Idempotency-Key was already used with another envelope.',
      'key-reused',
    );
  }

  const usage = { user: user.name, recipients: request.envelope.to.length };
  const answer = await withinLimits(relay, context, usage, () =>
    deliver({
      request,
      upload: readUpload(context.env, relay.config.stallSeconds, (bytes) => (trail.bytes = bytes)),
      upstream: relay.upstream,
      user,
      grant: grantOf(relay.config, relay.upstream.servers, user),
      sizeLimit: relay.config.sizeLimit,
      beforeDot: claim.commit,
    }),
  ).catch(answerOfError);
  // A failing disk must not turn a message that was sent into one that is retried.
  await claim.finish(answer).catch(answerOfError);
  return answer;
}

export function submissionRoutes(relay: Relay): Hono<RelayEnvironment> {
  return new Hono<RelayEnvironment>()
    .post('/', async (context) => {
      const trail = context.get('trail') ?? {};
      trail.answer = await submit(relay, context, trail);
      return context.json(trail.answer.result, trail.answer.status);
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
