import type { Mailbox } from '../address/mailbox';

/** One of the user's own senders. */
export interface Identity extends Mailbox {
  readonly id: string;
  /** Further addresses that reach the same person. */
  readonly otherAddresses: readonly string[];
  /** Random text from which Cancel-Lock and Cancel-Key are derived (RFC 8315 section 4). */
  readonly cancelSecret: string;
}
