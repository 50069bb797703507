import type { Envelope } from '@sealwax/shared/protocol/submission';
import type { Answer } from '../submission/answer';

export const RETENTION_MILLISECONDS = 30 * 24 * 3_600_000;

export interface Attempt {
  readonly kind: 'claimed';
  /**
   * Durably records "about to commit", with the answer that stands if `finish` never comes.
   * Rejects if another attempt has taken the key, and then the final dot must not be sent.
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
