import type { SubmissionResult } from '@sealwax/shared/protocol/submission';
import { requireSignIn } from '../relay/sign-in';
import { lookUpSubmission, postSubmission, type Answer } from '../relay/submissions';
import { tryLock } from '../storage/locks';
import { moveTo, type Delivery, type OutgoingMessage } from '../storage/outgoing';
import { errorMessage, showError, showToast } from '../ui/toasts.svelte';
import { withProgress, type Wait } from '../ui/wait.svelte';
import { isDelivered } from './delivery-state';

function localResult(outcome: 'deferred' | 'unknown', message: string): SubmissionResult {
  return { outcome, message, recipients: [], transcript: [] };
}

async function upload(delivery: Delivery, wait: Wait): Promise<Answer> {
  const answer = await postSubmission(delivery, {
    signal: wait.signal,
    onProgress(fraction) {
      // Past the last byte only the server can decide, so there is nothing left to cancel.
      wait.cancellable = fraction < 1;
      wait.fraction = fraction < 1 ? fraction : undefined;
    },
  });
  return answer ?? lookUpSubmission(delivery.key);
}

/** An earlier try with no answer is asked about first: a refusal now would say nothing of it. */
async function submit(delivery: Delivery, wait: Wait): Promise<Delivery> {
  const earlier = delivery.state === 'sending' ? await lookUpSubmission(delivery.key) : 'none';
  const unsent = earlier === 'none' || earlier?.outcome === 'deferred';
  const answer = unsent ? await upload(delivery, wait) : earlier;
  if (!answer) {
    const result = localResult(
      'unknown',
      'The connection to the relay was lost before it answered.',
    );
    return { ...delivery, state: 'sending', result };
  }
  const result = answer === 'none' ? localResult('deferred', 'The upload did not finish.') : answer;
  return { ...delivery, state: result.outcome, result };
}

/** A full or missing store must not stop mail that the user asked to send. */
function store(message: OutgoingMessage): Promise<void> {
  return moveTo(isDelivered(message) ? 'sent' : 'outbox', message).catch((error: unknown) =>
    showError(`The browser could not keep a copy of this message: ${errorMessage(error)}`),
  );
}

async function attempt(queued: OutgoingMessage): Promise<OutgoingMessage> {
  let message = queued;
  const record = (index: number, delivery: Delivery): Promise<void> => {
    message = { ...message, deliveries: message.deliveries.with(index, delivery) };
    return store(message);
  };
  await store(message);
  const obstacle = await requireSignIn().then(() => undefined, errorMessage);

  await withProgress('Sending', async (wait) => {
    for (const [index, delivery] of queued.deliveries.entries()) {
      if (delivery.state === 'accepted' || delivery.state === 'unknown') continue;
      const reason = wait.signal.aborted ? 'Sending was cancelled.' : obstacle;
      if (reason === undefined) {
        const sending = { ...delivery, state: 'sending' as const, result: undefined };
        await record(index, sending);
        await record(index, await submit(delivery, wait));
      } else if (delivery.state !== 'sending') {
        await record(index, {
          ...delivery,
          state: 'deferred',
          result: localResult('deferred', reason),
        });
      }
    }
  });
  return message;
}

/**
 * Tries each submission that has not gone, storing every step first. The message ends in Sent or the
 * Outbox. Undefined if another tab is sending it.
 */
export async function deliver(message: OutgoingMessage): Promise<OutgoingMessage | undefined> {
  const release = await tryLock(`deliver:${message.id}`);
  if (!release) return void showToast({ message: 'That message is being sent right now.' });
  return attempt(message).finally(release);
}
