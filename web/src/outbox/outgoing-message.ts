import type { Draft } from '@sealwax/shared/draft/draft';
import type { DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
import type {
  Envelope,
  Outcome,
  RecipientResult,
  SubmissionResult,
} from '@sealwax/shared/protocol/submission';
import type { Sealed } from '../storage/sealed';

/** A submission with its bytes in a Blob, which is cheap to store and to pass between threads. */
export interface BuiltSubmission extends Envelope {
  readonly content: Blob;
}

/**
 * held → queued → sending → accepted | deferred | refused | unknown, and deferred → sending again.
 * Only the user takes a delivery out of `refused` or `unknown`.
 */
export type DeliveryState = 'held' | 'queued' | 'sending' | Outcome;

export interface Delivery extends BuiltSubmission {
  /** The relay sends at most once for each key. */
  readonly key: string;
  readonly state: DeliveryState;
  /** Absent in mail that was queued before there were any. */
  readonly options?: DeliveryOptions;
  /** When the key was last posted. */
  readonly postedAt?: number;
  readonly result?: SubmissionResult;
  /** Those whom the server turned down before the user sent it to the others. */
  readonly leftOut?: readonly RecipientResult[];
}

/** What is known of a message that waited in the Outbox of a backup. */
export interface Restored {
  readonly madeAt?: number;
  readonly scheduledFor?: number;
}

/** A message in the Outbox or in Sent. It has the id of its draft, whose files stay until it is sent. */
export interface OutgoingMessage {
  readonly id: string;
  readonly draft: Draft | Sealed;
  readonly time: number;
  /** The server that it was queued for, and the only one that it may go to. */
  readonly server: string;
  readonly deliveries: readonly Delivery[];
  /** When it is next tried. Without it, the message waits for the user. */
  readonly due?: number;
  /** How often the relay has answered `deferred`, and how often that may still be retried. */
  readonly retries: { readonly made: number; readonly most: number };
  /** Set until the user has decided about it on this device. */
  readonly restored?: Restored;
  /** True for a copy in Sent that is not the exact bytes, but only their headers and text. */
  readonly withoutAttachments?: boolean;
  /** In Sent, who got an encrypted message is sealed too, and left out of `deliveries`. */
  readonly sealedDeliveries?: Sealed;
}
