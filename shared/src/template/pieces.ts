import { isAddressHeader, onOneLine, quote } from '../address/mailbox';
import { applyChanges, type TextChange } from '../edit/prose';
import { readTag, TAG_NAMES } from '../mml/tag';
import { GAP } from './gap-marks';

/** A stretch of text, by where it came from. Only what the user wrote may be a tag or a gap. */
export interface Piece {
  readonly kind: 'written' | 'gap' | 'value' | 'cursor' | 'answer-line';
  readonly text: string;
  /** True for a name or subject, which in an address header must not add a recipient. */
  readonly isPhrase?: boolean;
  /** For a value from one of the draft's headers: the gap that it stands for. */
  readonly mark?: string;
}

const MARKUP = new RegExp(`<#!*/?${TAG_NAMES}|${GAP.source}`, 'g');

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

function endOf({ 0: mark, index, input }: RegExpExecArray): number {
  return readTag(input, index)?.range.to ?? index + mark.length;
}

function disarm(mark: string, from: number, quotesTags: boolean): TextChange[] {
  const last = from + mark.length - 1;
  if (mark.startsWith('<'))
    return quotesTags ? [{ from: from + 1, to: from + 2, insert: '#!' }] : [];
  return [
    { from, to: from + 1, insert: '[' },
    { from: last, to: last + 1, insert: ']' },
  ];
}

/**
 * The pieces, with every tag and gap that a value has a part in made plain text. They are searched
 * joined, because `<#` in one value and `part>` in the next are harmless apart.
 */
export function inertPieces(pieces: readonly Piece[], quotesTags = true): Piece[] {
  const whole = textOf(pieces);
  const marks = whole.matchAll(MARKUP);
  const changes: TextChange[] = [];
  let mark = marks.next().value;
  let end = 0;
  let done = 0;
  return pieces.map((piece) => {
    const start = end;
    end += piece.text.length;
    for (; mark && mark.index < end; mark = marks.next().value) {
      if (piece.kind !== 'value' && endOf(mark) <= end) continue;
      changes.push(...disarm(mark[0], mark.index, quotesTags));
    }
    const own: TextChange[] = [];
    for (let next = changes[done]; next && next.from < end; next = changes[++done]) {
      own.push({ ...next, from: next.from - start, to: next.to - start });
    }
    return { ...piece, text: applyChanges(piece.text, own) };
  });
}

/** One line, whatever the pieces hold. */
export function headerValue(name: string, pieces: readonly Piece[]): string {
  const safe = pieces.map((piece) => {
    const text = onOneLine(piece.text);
    const needsQuotes = piece.isPhrase && isAddressHeader(name) && /[,;:<>@"()\\]/.test(text);
    return { ...piece, text: needsQuotes ? quote(text) : text };
  });
  return textOf(inertPieces(safe, false)).trim();
}
