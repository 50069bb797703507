import type { SubmissionResult } from '@sealwax/shared/protocol/submission';
import type { MiddlewareHandler } from 'hono';
import { clientAddress } from '../auth/client-address';
import type { Relay, RelayEnvironment } from '../http/relay';
import type { Metrics } from '../metrics/metrics';
import type { Answer } from '../submission/answer';
import type { SubmissionRequest } from '../submission/request';

/** Filled in as far as a submission gets. */
export interface Trail {
  request?: SubmissionRequest;
  /** Whether the ledger already had the answer, so that nothing was sent. */
  repeat?: true;
  bytes?: number;
  answer?: Answer;
}

const REPLY_CODES = /^S: (\d{3})(?:[ -](\d\.\d{1,3}\.\d{1,3})\b)?/;

/** The reply that decided a failure. With PIPELINING, those after it only follow from it. */
function complaintOf({ recipients, transcript }: SubmissionResult): string | undefined {
  const refused =
    recipients.find(({ code }) => code >= 500) ?? recipients.find(({ code }) => code >= 300);
  if (refused) return `S: ${refused.code} ${refused.text}`;
  const isComplaint = (line: string): boolean => /^S: (?!2\d\d|3[35]4)/.test(line);
  const mail = transcript.findIndex((line) => line.startsWith('C: MAIL FROM:'));
  return mail === -1 ? transcript.findLast(isComplaint) : transcript.slice(mail).find(isComplaint);
}

/** A server's words may quote the message, so only its codes are logged. */
function explanationOf(result: SubmissionResult): object {
  const isAccepted = result.outcome === 'accepted';
  const reply = isAccepted
    ? result.transcript.findLast((line) => line.startsWith('S: '))
    : complaintOf(result);
  if (!isAccepted && !reply) return { detail: result.message };
  return {
    reply: REPLY_CODES.exec(reply ?? '')
      ?.slice(1)
      .join(' ')
      .trim(),
  };
}

function count(metrics: Metrics, { request, repeat, bytes = 0, answer }: Trail): void {
  if (repeat || !answer) return metrics.repeats.inc();
  const { outcome, reason = '' } = answer.result;
  metrics.submissions.inc({ outcome, reason });
  if (outcome !== 'accepted') return;
  metrics.recipients.inc(request?.envelope.to.length ?? 0);
  metrics.bytes.inc(bytes);
}

/** One line, and the metrics, for each submission, however early it is refused. */
export function audit({ config, log, metrics }: Relay): MiddlewareHandler<RelayEnvironment> {
  // Whatever the level of the rest of the log, the record of who sent what is kept.
  const lines = log.child({ event: 'submission' }, { level: 'info' });
  return async (context, next) => {
    const started = performance.now();
    const client = clientAddress(context.env.incoming, config.trustedProxies);
    const trail: Trail = {};
    context.set('trail', trail);
    metrics?.inFlight.inc();
    await next().finally(() => metrics?.inFlight.dec());

    const milliseconds = performance.now() - started;
    const { request, repeat, bytes, answer } = trail;
    lines.info({
      user: context.get('user')?.name ?? null,
      client,
      key: request?.key,
      ...request?.envelope,
      server: request?.server ?? undefined,
      bytes,
      repeat,
      status: answer?.status,
      outcome: answer?.result.outcome,
      reason: answer?.result.reason,
      ...(answer && explanationOf(answer.result)),
      milliseconds: Math.round(milliseconds),
    });
    if (!metrics) return;
    metrics.seconds.observe(milliseconds / 1000);
    count(metrics, trail);
  };
}
