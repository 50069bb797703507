import type { RecipientResult } from '@sealwax/shared/protocol/submission';
import type { Delivery, OutgoingMessage } from '../storage/outgoing';

export function isDelivered({ deliveries }: OutgoingMessage): boolean {
  return deliveries.every(({ state }) => state === 'accepted');
}

/** `sending` is only ever seen here if the page closed before the answer came. */
export function isInDoubt({ state }: Delivery): boolean {
  return state === 'unknown' || state === 'sending';
}

export function reachedNobody({ deliveries }: OutgoingMessage): boolean {
  return deliveries.every((delivery) => delivery.state !== 'accepted' && !isInDoubt(delivery));
}

export function describeState(message: OutgoingMessage): string {
  if (isDelivered(message)) return 'Sent';
  if (message.deliveries.some(isInDoubt)) return 'May have been sent';
  if (!reachedNobody(message)) return 'Sent to some recipients';
  return message.deliveries.some(({ state }) => state === 'refused')
    ? 'Not sent'
    : 'Queued, not sent yet';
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

export interface RecipientOutcome {
  readonly address: string;
  readonly tone: 'sent' | 'failed' | 'open';
  readonly summary: string;
  /** The server's own words. */
  readonly reply?: string;
}

function failureOf({ address, code, text }: RecipientResult): RecipientOutcome {
  return {
    address,
    reply: `${code} ${text}`,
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
