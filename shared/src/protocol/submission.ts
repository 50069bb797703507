export interface Envelope {
  readonly from: string;
  readonly to: readonly string[];
}

/** Finished mail. Preview, Sent and the wire all hold these same bytes. */
export interface Submission extends Envelope {
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export type Outcome = 'accepted' | 'deferred' | 'refused' | 'unknown';

export interface RecipientResult {
  readonly address: string;
  /** The SMTP server's reply code to RCPT, or 0 if it was never asked. */
  readonly code: number;
  readonly text: string;
}

/** What a client can act on without reading the message. */
export type Reason =
  'sign-in' | 'in-flight' | 'key-reused' | 'not-found' | 'rate-limit' | 'unavailable';

export interface SubmissionResult {
  readonly outcome: Outcome;
  readonly reason?: Reason;
  readonly message: string;
  /** Not in the JSON: the app keeps the answer's Retry-After header here. */
  readonly retryAfterSeconds?: number;
  readonly recipients: readonly RecipientResult[];
  /** The SMTP conversation, one line each, without credentials or content. */
  readonly transcript: readonly string[];
}
