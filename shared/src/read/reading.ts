import { decodeAsChosen, decodeText, type DecodedText } from './charset/decode-text';
import { validUtf8 } from './charset/platform';

export interface ReadOptions {
  /** Overrides the labels of the text, and is used for headers in raw 8-bit. */
  readonly charset?: string | undefined;
  /** The file was saved again as Unicode, so labels that no longer fit are to be expected. */
  readonly savedAsUnicode?: boolean;
}

/** What is gathered while one message is read. */
export interface Reading extends ReadOptions {
  readonly warnings: Set<string>;
  /** Those of the warnings that another charset might clear. */
  readonly charsetDoubts?: Set<string>;
  /** The files of an enclosed message stay within it, and need no decoding. */
  readonly isEnclosed?: boolean;
  /** That of the first text part. */
  textCharset?: string;
}

/** `subject` names the bytes in a warning, as in “The text”. */
export function noteDoubt(reading: Reading, subject: string, { text, doubt }: DecodedText): string {
  if (doubt) {
    reading.warnings.add(`${subject} ${doubt}`);
    reading.charsetDoubts?.add(doubt);
  }
  return text;
}

export async function decodeContent(
  bytes: Uint8Array,
  label: string | undefined,
  reading: Reading,
): Promise<DecodedText> {
  if (reading.charset) return decodeAsChosen(bytes, reading.charset);
  const decoded = await decodeText(bytes, label);
  const isExpected = reading.savedAsUnicode && decoded.text === validUtf8(bytes);
  return isExpected ? { text: decoded.text, charset: decoded.charset } : decoded;
}
