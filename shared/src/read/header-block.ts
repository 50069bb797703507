import type { Header } from '../draft/draft';
import { MailError } from '../mail-error';
import { CR, isBlank, LF, startsWithFrom } from '../mime/bytes';
import { LIMITS } from '../protocol/limits';
import { utf8OrWestern } from './charset/platform';

export interface RawField {
  readonly name: string;
  /** Still folded. */
  readonly value: Uint8Array;
}

const COLON = 0x3a;
/** How many lines that are no header may stand between two that are. */
const STRAY_LINES = 3;

export function lineEnd(bytes: Uint8Array, start: number): number {
  return bytes.indexOf(LF, start) + 1 || bytes.length;
}

function isEmptyLine(bytes: Uint8Array, start: number): boolean {
  let index = start;
  while (bytes[index] === CR) index += 1;
  return index >= bytes.length || bytes[index] === LF;
}

/** The offset of the colon, or -1. RFC 5322 section 4.5 allows blanks before it. */
export function colonOfField(bytes: Uint8Array, start: number): number {
  let index = start;
  const inName = (byte = 0): boolean => byte > 0x20 && byte < 0x7f && byte !== COLON;
  while (inName(bytes[index])) index += 1;
  if (index === start) return -1;
  while (isBlank(bytes[index])) index += 1;
  return bytes[index] === COLON ? index : -1;
}

/** Tells a fold that lost its indent from a body that lost the empty line before it. */
function headersGoOn(bytes: Uint8Array, start: number): boolean {
  for (let line = 0, at = start; line <= STRAY_LINES; line += 1, at = lineEnd(bytes, at)) {
    if (isEmptyLine(bytes, at))
      return line === 1 && /^[\w-]+=/.test(utf8OrWestern(bytes.subarray(start, at)));
    if (colonOfField(bytes, at) !== -1) return true;
  }
  return false;
}

export function splitHeaderBlock(source: Uint8Array): { fields: RawField[]; body: Uint8Array } {
  const spans: { start: number; colon: number; end: number }[] = [];
  let start = 0;
  while (!isEmptyLine(source, start)) {
    const end = lineEnd(source, start);
    const colon = colonOfField(source, start);
    const last = spans.at(-1);
    if (colon !== -1) spans.push({ start, colon, end });
    else if (last && (isBlank(source[start]) || headersGoOn(source, start))) last.end = end;
    else if (last || !startsWithFrom(source, source[0] === 0x3e ? 1 : 0) || start > 0) break;
    if (end > LIMITS.headerBytes) {
      const limit = `${LIMITS.headerBytes / 1024} KB`;
      throw new MailError(
        'headers-too-large',
        `The message's headers are over the limit of ${limit}.`,
      );
    }
    start = end;
  }
  return {
    fields: spans.map((span) => ({
      name: utf8OrWestern(source.subarray(span.start, span.colon)).trim(),
      value: source.subarray(span.colon + 1, span.end),
    })),
    body: source.subarray(isEmptyLine(source, start) ? lineEnd(source, start) : start),
  };
}

export function unfolded(value: string): string {
  return value.replace(/\r?\n[ \t]?/g, ' ').trim();
}

export function plainHeader({ name, value }: RawField): Header {
  return { name, value: unfolded(utf8OrWestern(value)) };
}
