import type { SubmissionResult } from '@sealwax/shared/protocol/submission';
import type { Answer } from '../relay/submissions';
import type { Delivery, OutgoingMessage } from './outgoing-message';

const SECOND = 1000;
const DAY = 86_400 * SECOND;
/** A day short of the 30 that the relay keeps a key, since the two clocks may differ. */
const LEDGER_MEMORY = 29 * DAY;
const FIRST_BACKOFF = 15 * SECOND;
const LONGEST_BACKOFF = 3600 * SECOND;
/** Asking an absent relay costs nothing, and uses up none of the retries. */
const RECONNECT = 5 * SECOND;

/** Why nothing can be posted now. `passing` is true if waiting may cure it. */
export interface Obstacle {
  readonly reason: string;
  readonly passing: boolean;
}

/** What an attempt needs, from the page or from the service worker. */
export interface Courier {
  now(): number;
  obstacle(server: string): Promise<Obstacle | undefined>;
  /** Undefined if no answer came. */
  post(delivery: Delivery, server: string): Promise<SubmissionResult | undefined>;
  lookUp(key: string): Promise<Answer>;
  store(message: OutgoingMessage): Promise<void>;
  /** Aborted when the user cancels. */
  readonly signal?: AbortSignal;
}

function local(outcome: 'deferred' | 'unknown', message: string): SubmissionResult {
  return { outcome, message, recipients: [], transcript: [] };
}

function isOpen({ state }: Delivery): boolean {
  return state !== 'accepted' && state !== 'refused' && state !== 'unknown';
}

function isForgotten({ postedAt }: Delivery, now: number): boolean {
  return postedAt !== undefined && now - postedAt > LEDGER_MEMORY;
}

/** `wait` says when the delivery wants its next try: soon, after a backoff, or at the user's word. */
interface Step {
  readonly delivery: Delivery;
  readonly wait?: 'reconnect' | 'backoff';
}

function settle(delivery: Delivery, answer: Answer): Step {
  if (!answer) {
    const result = local('unknown', 'The connection was lost before the relay answered.');
    return { delivery: { ...delivery, state: 'sending', result }, wait: 'reconnect' };
  }
  if (answer === 'none' || answer.reason === 'sign-in') {
    const result = local(
      'deferred',
      answer === 'none' ? 'The upload did not finish.' : answer.message,
    );
    return { delivery: { ...delivery, state: 'deferred', result }, wait: 'reconnect' };
  }
  const wait = answer.outcome === 'deferred' ? 'backoff' : undefined;
  return { delivery: { ...delivery, state: answer.outcome, result: answer }, wait };
}

function withhold(delivery: Delivery, { reason, passing }: Obstacle): Step {
  const wait = passing ? 'reconnect' : undefined;
  if (delivery.state === 'sending') return { delivery, wait };
  return { delivery: { ...delivery, state: 'deferred', result: local('deferred', reason) }, wait };
}

function expire(delivery: Delivery): Step {
  const reason =
    'The last try was longer ago than the relay remembers, so it is not repeated unasked.';
  const state = delivery.state === 'sending' ? 'unknown' : 'deferred';
  return { delivery: { ...delivery, state, postedAt: undefined, result: local(state, reason) } };
}

/** How long the relay asked to be left alone after the last try, or 0. */
export function askedWait({ deliveries }: OutgoingMessage): number {
  const seconds = deliveries.filter(isOpen).map(({ result }) => result?.retryAfterSeconds ?? 0);
  return Math.min(Math.max(0, ...seconds) * SECOND, DAY);
}

function nextTry(
  message: OutgoingMessage,
  steps: readonly Step[],
  now: number,
): Pick<OutgoingMessage, 'due' | 'retries'> {
  const { retries } = message;
  const asked = askedWait(message);
  const deferred = steps.filter(({ wait }) => wait === 'backoff');
  // The relay's own limit passes by itself, so waiting it out uses up no retry.
  if (deferred.some(({ delivery }) => !delivery.result?.retryAfterSeconds)) {
    const backoff = Math.min(FIRST_BACKOFF * 2 ** retries.made, LONGEST_BACKOFF);
    return {
      due: retries.made < retries.most ? now + Math.max(backoff, asked) : undefined,
      retries: { ...retries, made: retries.made + 1 },
    };
  }
  return { due: steps.some(({ wait }) => wait) ? now + (asked || RECONNECT) : undefined, retries };
}

/**
 * What a page that dies mid-attempt leaves behind. It must be due, to be asked about, and have no
 * held part, or Undo would take back a message that some recipients already have.
 */
function underWay(message: OutgoingMessage, now: number): OutgoingMessage {
  const deliveries = message.deliveries.map((delivery): Delivery =>
    delivery.state === 'held' ? { ...delivery, state: 'queued' } : delivery,
  );
  return { ...message, deliveries, due: now };
}

/** Tries each delivery that is still open, once. Every step is stored before it is taken. */
export async function attempt(queued: OutgoingMessage, courier: Courier): Promise<OutgoingMessage> {
  let message = underWay(queued, courier.now());
  const steps: Step[] = [];
  const obstacle = await courier.obstacle(message.server);

  async function advance(delivery: Delivery, index: number): Promise<Step> {
    if (isForgotten(delivery, courier.now())) return expire(delivery);
    if (courier.signal?.aborted)
      return withhold(delivery, { reason: 'Sending was cancelled.', passing: false });
    if (obstacle) return withhold(delivery, obstacle);
    if (delivery.state === 'sending') {
      // A refusal of a second post would say nothing of the first, so that is asked about.
      const earlier = await courier.lookUp(delivery.key);
      if (earlier !== 'none' && earlier?.outcome !== 'deferred') return settle(delivery, earlier);
    }
    const sending: Delivery = {
      ...delivery,
      state: 'sending',
      postedAt: courier.now(),
      result: undefined,
    };
    await courier.store({ ...message, deliveries: message.deliveries.with(index, sending) });
    const answer =
      (await courier.post(sending, message.server)) ?? (await courier.lookUp(sending.key));
    const step = settle(sending, answer);
    return courier.signal?.aborted && step.delivery.state !== 'sending'
      ? { delivery: step.delivery }
      : step;
  }

  for (const [index, delivery] of queued.deliveries.entries()) {
    if (!isOpen(delivery)) continue;
    const step = await advance(delivery, index);
    steps.push(step);
    message = { ...message, deliveries: message.deliveries.with(index, step.delivery) };
  }
  message = { ...message, ...nextTry(message, steps, courier.now()) };
  await courier.store(message);
  return message;
}
