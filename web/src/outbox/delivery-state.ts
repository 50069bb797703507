import type { RecipientResult } from '@sealwax/shared/protocol/submission';
import { askedWait } from './attempt';
import type { Delivery, OutgoingMessage, Restored } from './outgoing-message';
import { plainReason } from './plain-reason';

export const OFFLINE_NOTE =
  'This device is offline. The message will be sent when the network returns.';

export function isDelivered({ deliveries }: OutgoingMessage): boolean {
  return deliveries.every(({ state }) => state === 'accepted');
}

export function isInDoubt({ state }: Delivery): boolean {
  return state === 'unknown' || state === 'sending';
}

function reachedNobody({ deliveries }: OutgoingMessage): boolean {
  return deliveries.every((delivery) => delivery.state !== 'accepted' && !isInDoubt(delivery));
}

function has({ deliveries }: OutgoingMessage, wanted: Delivery['state']): boolean {
  return deliveries.some(({ state }) => state === wanted);
}

export function isHeld(message: OutgoingMessage): boolean {
  return has(message, 'held');
}

export function isRefused(message: OutgoingMessage): boolean {
  return has(message, 'refused') && reachedNobody(message);
}

/** Waiting for the network or for the user's word, and not for a time that the user chose. */
export function isQueued(message: OutgoingMessage): boolean {
  if (has(message, 'refused') || has(message, 'unknown')) return false;
  if (isHeld(message) || has(message, 'queued')) return message.due === undefined;
  return has(message, 'deferred');
}

function formatDue(due: number): string {
  return new Date(due).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function describeState(message: OutgoingMessage): string {
  if (isDelivered(message)) return 'Sent';
  if (isHeld(message))
    return message.due === undefined
      ? 'Queued in the Outbox'
      : `Scheduled for ${formatDue(message.due)}`;
  if (has(message, 'unknown'))
    return message.restored ? 'Restored from a backup' : 'May have been sent';
  if (has(message, 'sending')) return 'Waiting for the relay’s answer';
  if (has(message, 'accepted')) return 'Sent to some recipients';
  return has(message, 'refused') ? 'Not sent' : 'Queued, not sent yet';
}

function describeRestored({ madeAt, scheduledFor }: Restored): string {
  const when = madeAt === undefined ? '' : ` (${formatDue(madeAt)})`;
  const state =
    scheduledFor === undefined
      ? 'waiting in the Outbox'
      : `scheduled for ${formatDue(scheduledFor)}`;
  return `When the backup was made${when}, this message was ${state}. The device that made the backup may send it, or have sent it, so here it waits for you.`;
}

export function describeNextStep(message: OutgoingMessage): string | undefined {
  const { due, restored } = message;
  if (restored && has(message, 'unknown')) return describeRestored(restored);
  if (has(message, 'unknown'))
    return 'Sealwax will not send it again by itself. Ask a recipient whether it arrived; it stays in the Outbox until you decide.';
  if (has(message, 'sending'))
    return 'Sealwax keeps asking the relay what became of it, and never sends it twice.';
  if (isHeld(message))
    return due === undefined
      ? 'It waits for “Send queued mail”.'
      : 'Sealwax must be open on this device then.';
  if (!has(message, 'deferred')) return undefined;
  if (due !== undefined && !navigator.onLine) return OFFLINE_NOTE;
  return due === undefined
    ? 'It stays in the Outbox until you try again.'
    : `The next try is at ${formatDue(due)}${askedWait(message) ? '' : ', or when the network returns'}.`;
}

function isFailure(code: number): boolean {
  return code >= 400;
}

/** The recipients that the server would have taken, had it not turned down others. */
export function willingRecipients({ state, result }: Delivery): string[] {
  if (state === 'accepted' || !result?.recipients.some(({ code }) => isFailure(code))) return [];
  return result.recipients
    .filter(({ code }) => code > 0 && !isFailure(code))
    .map(({ address }) => address);
}

/** Why it has not gone, without the replies that stand beside their recipients. */
export function describeReasons({ deliveries }: OutgoingMessage): string[] {
  const reasons = deliveries.flatMap((delivery) => {
    const { state, result } = delivery;
    if (state === 'accepted' || !result) return [];
    const isRepeat =
      !isInDoubt(delivery) &&
      result.recipients.some(({ code, text }) => isFailure(code) && result.message.includes(text));
    if (!isRepeat) return [result.message];
    return willingRecipients(delivery).length > 0
      ? ['The server turned down some recipients, so it was held back from the others too.']
      : [];
  });
  return [...new Set(reasons)];
}

export interface RecipientOutcome {
  readonly address: string;
  readonly tone: 'sent' | 'failed' | 'open';
  readonly summary: string;
  readonly reason?: string;
  /** The server's own words. */
  readonly reply?: string;
}

function failureOf({ address, code, text }: RecipientResult): RecipientOutcome {
  return {
    address,
    reply: `${code} ${text}`,
    reason: plainReason({ address, code, text }),
    tone: 'failed',
    summary: code < 500 ? 'Try later' : 'Refused',
  };
}

export function recipientOutcomes(delivery: Delivery): RecipientOutcome[] {
  const outcomes = delivery.to.map((address): RecipientOutcome => {
    if (delivery.state === 'accepted') return { address, tone: 'sent', summary: 'Accepted' };
    if (isInDoubt(delivery)) return { address, tone: 'open', summary: 'May have it' };
    const result = delivery.result?.recipients.find((other) => other.address === address);
    return result && isFailure(result.code)
      ? failureOf(result)
      : { address, tone: 'open', summary: 'Not sent' };
  });
  return [...outcomes, ...(delivery.leftOut ?? []).map(failureOf)];
}
