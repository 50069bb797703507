import type { Header } from '../draft/draft';
import type { Protection } from '../security/unseal/protection';

/** A MIME entity. Its byte arrays are views into the message, not copies. */
export interface MimePart {
  /** Unfolded, and otherwise as written. */
  readonly headers: readonly Header[];
  /** In lower case, such as `text/plain`. */
  readonly type: string;
  /** Of Content-Type: names in lower case, values decoded. */
  readonly parameters: Readonly<Record<string, string>>;
  /** Headers and body exactly as they stand, which is what a signature covers. */
  readonly source: Uint8Array;
  /** Still in its transfer encoding. */
  readonly body: Uint8Array;
  /** The parts of a multipart, or the one message that a message/rfc822 encloses. */
  readonly children: readonly MimePart[];
}

export interface Attachment {
  readonly filename: string;
  readonly type: string;
  /** The charset that a text file is labelled with. */
  readonly charset?: string;
  readonly bytes: Uint8Array;
}

/** A message that was brought in to be answered. Plain data, so that it can leave a worker. */
export interface Original {
  /** The message's own bytes are `root.source`: no BOM, mbox `From ` line or other wrapping. */
  readonly root: MimePart;
  /**
   * As a draft holds them: decoded, on one line, free of control characters. Address lists are
   * split before they are decoded, and written again so that they parse to the same mailboxes.
   */
  readonly headers: readonly Header[];
  /** The readable text, with `\n` line ends and flowed paragraphs joined. MML tags are not quoted. */
  readonly text: string;
  /** The charset that the text was read in. */
  readonly charset: string;
  /** True if one of the warnings is about a charset. */
  readonly isCharsetInDoubt?: boolean;
  readonly attachments: readonly Attachment[];
  /** Sentences about whatever had to be guessed or could not be read. */
  readonly warnings: readonly string[];
  /** Present if the whole message is signed or encrypted. Headers, text and files are then the inner ones. */
  readonly protection?: Protection;
}
