import type { Outcome } from '@sealwax/shared/protocol/submission';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

/** No label ever holds a user, an address or anything else that a client chooses. */
export interface Metrics {
  readonly registry: Registry;
  readonly submissions: Counter<'outcome' | 'reason'>;
  readonly repeats: Counter;
  readonly recipients: Counter;
  readonly bytes: Counter;
  readonly seconds: Histogram;
  readonly inFlight: Gauge;
  readonly responses: Counter<'status'>;
}

const OUTCOMES: readonly Outcome[] = ['accepted', 'deferred', 'refused', 'unknown'];

export function createMetrics(isReady: () => Promise<boolean>): Metrics {
  const registry = new Registry();
  const named = (
    name: string,
    help: string,
  ): { name: string; help: string; registers: Registry[] } => ({
    name: `sealwax_${name}`,
    help,
    registers: [registry],
  });
  collectDefaultMetrics({ register: registry });
  new Gauge({
    ...named('ready', '1 while the ledger can be used'),
    async collect() {
      this.set(Number(await isReady()));
    },
  });
  const submissions = new Counter({
    ...named('submissions_total', 'Submissions, without repeats of a settled key'),
    labelNames: ['outcome', 'reason'],
  });
  // A series that starts at 1 shows no increase, and an alert would miss it.
  for (const outcome of OUTCOMES) submissions.inc({ outcome, reason: '' }, 0);
  return {
    registry,
    submissions,
    repeats: new Counter(named('repeats_total', 'Submissions answered from the ledger')),
    recipients: new Counter(named('accepted_recipients_total', 'Recipients of accepted messages')),
    bytes: new Counter(named('accepted_bytes_total', 'Size of accepted messages')),
    seconds: new Histogram({
      ...named('submission_duration_seconds', 'Time from a request to its answer'),
      buckets: [0.01, 0.05, 0.25, 1, 2.5, 10, 30, 120, 600],
    }),
    inFlight: new Gauge(named('submissions_in_flight', 'Submissions that have no answer yet')),
    responses: new Counter({
      ...named('http_responses_total', 'HTTP responses'),
      labelNames: ['status'],
    }),
  };
}
