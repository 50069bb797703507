import { ask } from '../ui/ask';
import type { FinishedMessage } from '../worker/build';
import { announceOutcome } from './announce';
import { deliver } from './deliver';
import { describeState, isDelivered } from './delivery-state';
import type { OutgoingMessage } from './outgoing-message';

/** Pressing Send again on the same draft goes on under the same keys, so nobody gets it twice. */
const earlierTries = new WeakMap<FinishedMessage, OutgoingMessage>();

/** Sends straight from the sheet when the Outbox cannot be written. True if the message has gone. */
export async function sendUnstored(
  message: OutgoingMessage,
  finished: FinishedMessage,
  isImminent: boolean,
): Promise<boolean> {
  const question = {
    title: 'This message cannot wait here',
    message: 'The browser’s storage is full or unavailable, so it can only be sent now.',
    yes: 'Send now',
  };
  if (!isImminent && !(await ask(question))) return false;
  const earlier = earlierTries.get(finished) ?? message;
  const deliveries = earlier.deliveries.map((delivery) =>
    delivery.state === 'refused' ? { ...delivery, state: 'queued' as const } : delivery,
  );
  const tried = await deliver({ ...earlier, deliveries }, { keepsRecord: false });
  earlierTries.set(finished, tried);
  if (isDelivered(tried)) return announceOutcome(message, tried).then(() => true);
  const reasons = tried.deliveries.map(({ result }) => result?.message ?? '').join(' ');
  throw new Error(
    `${describeState(tried).replace('Queued, not', 'Not')}. ${reasons} The draft is still here.`,
  );
}
