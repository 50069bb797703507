export interface Header {
  readonly name: string;
  /** As the user reads it: Unicode, never encoded words. It may be folded over several lines. */
  readonly value: string;
}

/** An attached file. Its bytes are fetched by `id` only when the message is built. */
export interface DraftFile {
  readonly id: string;
  /** Unique within the draft; an MML tag's `filename` refers to it. */
  readonly name: string;
  readonly type: string;
  readonly size: number;
}

export interface Draft {
  readonly headers: readonly Header[];
  /** Text with MML tags and `\n` line ends. */
  readonly body: string;
  readonly files: readonly DraftFile[];
}

/** Headers with this prefix hold a draft's own options, such as its format, and are never sent. */
export const OPTION_HEADER_PREFIX = 'X-Sealwax-';
