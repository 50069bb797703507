import type { Original } from '@sealwax/shared/read/original';

export interface OpenedMessage {
  /** What was read, kept so that it can be stored with a draft or read in another charset. */
  readonly content: Blob;
  /** The one that the user chose, if any. */
  readonly charset?: string | undefined;
  readonly original: Original;
}

let shown = $state.raw<OpenedMessage>();

/** The message in the pane beside the sheet. */
export function shownOriginal(): OpenedMessage | undefined {
  return shown;
}

export function showOriginal(message: OpenedMessage | undefined): void {
  shown = message;
}
