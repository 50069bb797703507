/** A span of UTF-16 offsets; `to` is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/**
 * A fault in the user's input, as opposed to a bug. The message is a full sentence that names the
 * cause and is shown as it is; `range` points into the text that was being read.
 */
export class MailError extends Error {
  override readonly name = 'MailError';

  constructor(
    readonly code: string,
    message: string,
    readonly range?: Range,
  ) {
    super(message);
  }
}
