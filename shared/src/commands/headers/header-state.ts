import type { Draft, Header } from '../../draft/draft';
import { isNamed, removeHeader } from '../../draft/headers';
import { isResend } from '../../draft/kind';
import { bodyOffset, headerSpans, type HeaderSpan } from '../../draft/text-form';
import type { EditState } from '../command';
import { stateAt } from '../edit-state';

export function headerAt({ headers }: Draft, offset: number): HeaderSpan | undefined {
  return headerSpans(headers).find(({ valueEnd }) => offset <= valueEnd);
}

/** A resend passes another's headers on unchanged, so few commands apply to it. */
export function isOwnMessage({ draft }: EditState): boolean {
  return !isResend(draft);
}

function mapBodyOffset(offset: number, before: string, after: string): number {
  if (after.startsWith(before.slice(0, offset))) return offset;
  return Math.max(offset + after.length - before.length, 0);
}

function mapOffset(offset: number, before: Draft, after: Draft): number {
  const span = headerAt(before, offset);
  if (!span) {
    const inBody = offset - bodyOffset(before);
    return (
      bodyOffset(after) + (inBody < 0 ? inBody : mapBodyOffset(inBody, before.body, after.body))
    );
  }
  const spans = headerSpans(after.headers);
  const moved =
    spans.find(({ header }) => header === span.header) ??
    spans.find(({ header }) => isNamed(header, span.header.name));
  if (!moved || offset === 0) return 0;
  const isAtEnd = offset === span.valueEnd;
  return isAtEnd
    ? moved.valueEnd
    : Math.min(moved.lineStart + offset - span.lineStart, moved.valueEnd);
}

/** The selection stays with the header or the text that it was in. */
export function withHeaders(
  { draft, selection }: EditState,
  headers: readonly Header[],
  body = draft.body,
): EditState {
  const after = { ...draft, headers, body };
  const map = (offset: number): number => mapOffset(offset, draft, after);
  return { draft: after, selection: { anchor: map(selection.anchor), head: map(selection.head) } };
}

/** Puts the caret at the end of the named header's value. */
export function withCaretIn(draft: Draft, name: string): EditState {
  const span = headerSpans(draft.headers).find(({ header }) => isNamed(header, name));
  return stateAt(draft, span?.valueEnd ?? 0);
}

/** The one header of its name, behind the first of `after` that is there, or else on top. */
export function placeHeader(
  headers: readonly Header[],
  header: Header,
  after: readonly string[],
): Header[] {
  const others = removeHeader(headers, header.name);
  const index = after
    .map((name) => others.findIndex((other) => isNamed(other, name)))
    .find((found) => found !== -1);
  return others.toSpliced((index ?? -1) + 1, 0, header);
}

/** The one header of its name, at the end. */
export function placeLast(headers: readonly Header[], name: string, value: string): Header[] {
  return [...removeHeader(headers, name), { name, value }];
}
