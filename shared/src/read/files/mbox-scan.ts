import { LIMITS } from '../../protocol/limits';
import { bytesOf, offsetsIn, searchable, type OpenOptions } from './blob';

export const WINDOW_BYTES = 4 * 1024 * 1024;
const LOOK_BEHIND = 400;

const FROM_LINE = /From [^\r\n]{0,998}(?:\r*\n|\r)/g;
/** RFC 4155 asks for a sender and a date. Some programs leave the date out. */
const SEPARATOR = /^From (?:.* \d\d?:\d\d\b|(?:-|\S{1,256}@\S+|MAILER-DAEMON)?\s*$)/;
const FIRST_FIELD = /^>?(?:From |[!-9;-~]+[ \t]*:)/;
const MAIL_FIELD = /^(?:from|to|date|subject|message-id|received|return-path)[ \t]*:/im;
const HEADERS_END = /\n\r*\n|\r\r(?!\n)|[\r\n]From [^:]/;
const GIT_PATCH = /^From [\da-f]{40,64} Mon Sep 17 00:00:00 2001/;
const ENCLOSING_PART =
  /^content-type: *(?:message\/rfc822|text\/rfc822-headers|application\/mbox).*\r?\n(?:.+\r?\n){0,5}\r?\n(?![^])/im;

export interface FoundMessage {
  /** Where its `From ` line starts, which is where the message before it ends. */
  readonly separator: number;
  readonly start: number;
  readonly headers: Uint8Array;
}

/**
 * Finds the messages of an mbox, one window at a time. Many programs do not escape `From ` in a
 * body, so a separator must look like one and have mail headers under it.
 */
export async function* scanMbox(file: Blob, options: OpenOptions): AsyncGenerator<FoundMessage> {
  let isPatchSeries: boolean | undefined;
  for (const offset of offsetsIn(file, WINDOW_BYTES, options)) {
    const base = Math.max(0, offset - LOOK_BEHIND);
    const bytes = await bytesOf(file, base, offset + WINDOW_BYTES + LIMITS.headerBytes);
    const text = searchable(bytes);
    for (const { 0: line, index } of text.matchAll(FROM_LINE)) {
      const separator = base + index;
      if (separator < offset || separator >= offset + WINDOW_BYTES) continue;
      const before = text.slice(Math.max(0, index - LOOK_BEHIND), index);
      if (separator > 0) {
        // Files that were joined may each have had a BOM.
        const startsLine = /[\r\n](?:ï»¿)?$/.test(before.slice(-4));
        if (!startsLine || !SEPARATOR.test(line) || ENCLOSING_PART.test(before)) continue;
      }
      isPatchSeries ??= GIT_PATCH.test(line);
      if (!isPatchSeries && GIT_PATCH.test(line)) continue;
      const start = index + line.length;
      const rest = text.slice(start, start + LIMITS.headerBytes);
      if (separator > 0 && !FIRST_FIELD.test(rest.slice(0, 100))) continue;
      const block = rest.slice(0, HEADERS_END.exec(rest)?.index);
      if (separator > 0 && !MAIL_FIELD.test(block)) continue;
      yield {
        separator,
        start: base + start,
        headers: bytes.subarray(start, start + block.length),
      };
    }
  }
}
