import type { Envelope } from '@sealwax/shared/protocol/submission';
import { digest } from '../state/digest';
import { Refusal, type Answer } from '../submission/answer';

export const RETENTION_MILLISECONDS = 30 * 24 * 3_600_000;

export interface Attempt {
  readonly kind: 'claimed';
  /**
   * Durably records "about to commit", with the answer that stands if `finish` never comes.
   * Rejects if the attempt has lost the key, and then the final dot must not be sent.
   */
  readonly commit: (ifInterrupted: Answer) => Promise<void>;
  readonly finish: (answer: Answer) => Promise<void>;
}

export type Claim =
  | Attempt
  | { readonly kind: 'settled'; readonly answer: Answer }
  | { readonly kind: 'in-flight' }
  | { readonly kind: 'other-envelope' };

/** What became of each user's keys. It holds no message content and no credentials. */
export interface Ledger {
  /** Atomic: of any number of callers, at most one may go on to commit. */
  claim(user: string, key: string, envelope: Envelope): Promise<Claim>;
  find(user: string, key: string): Promise<Answer | 'in-flight' | null>;
  close(): Promise<void>;
}

export function digestOfEnvelope({ from, to }: Envelope): string {
  return digest([from, ...to.toSorted()]);
}

/** Whether somebody may have got the message, so that its key must never send again. */
export function isSettled({ result }: Answer): boolean {
  return result.outcome === 'accepted' || result.outcome === 'unknown';
}

export function lostKey(): Refusal {
  return new Refusal(503, 'Another attempt may have taken over this key. Ask again.', 'in-flight');
}
