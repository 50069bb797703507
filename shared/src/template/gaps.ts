import type { Draft, Header } from '../draft/draft';
import { isNamed } from '../draft/headers';
import { getOption, withOption } from '../draft/options';
import { applyChanges, type TextChange } from '../edit/prose';
import type { Range } from '../mail-error';
import { joinBody, splitBody } from '../mml/frame';
import { align } from './align';
import { GAP, gapLabelled, type GapName } from './gap-marks';
import { headerValue, inertPieces, type Piece } from './pieces';
import { isPhrase, joinedHeader, namePart } from './header-values';

/** Lists the headers in which a template left a gap. Any other, such as a reply's subject, has none. */
const OPTION = 'Gaps';
const LANDMARK = new RegExp(
  `${GAP.source}|^>.*|^(?<passedOn>-{2,20} ?Forwarded message ?-{2,20}$|<#mml\\b)`,
  'gm',
);

/** Quoted lines and a forwarded message are someone else's text, and hold no gaps. */
export function gapsIn(text: string): Range[] {
  const gaps: Range[] = [];
  if (!text.includes('⟦')) return gaps;
  for (const match of text.matchAll(LANDMARK)) {
    if (match.groups?.passedOn) break;
    if (match[1]) gaps.push({ from: match.index, to: match.index + match[0].length });
  }
  return gaps;
}

export function headersWithGaps(draft: Pick<Draft, 'headers'>): Header[] {
  const listed = new Set(getOption(draft, OPTION)?.toLowerCase().split(' '));
  return draft.headers.filter(
    ({ name, value }) => listed.has(name.toLowerCase()) && gapsIn(value).length > 0,
  );
}

/** Brings the list of headers with gaps up to date. */
export function withHeaderGapsNoted(draft: Draft, added: readonly string[] = []): Draft {
  const names = new Set([...headersWithGaps(draft).map(({ name }) => name), ...added]);
  return withOption(draft, OPTION, [...names].join(' ') || undefined);
}

/** Undefined while the draft does not tell. */
export function knownValue(name: GapName, draft: Pick<Draft, 'headers'>): string | undefined {
  const [category, field = ''] = name.split(':');
  const isName = field === 'firstname' || field === 'lastname';
  const header = isName ? 'To' : field;
  if (category !== 'message' || headersWithGaps(draft).some((open) => isNamed(open, header))) {
    return undefined;
  }
  const value = joinedHeader(draft.headers, header);
  return isName ? namePart(value, field) : value || undefined;
}

/** Turns the mark of a gap into its value, or else leaves it a gap. */
function gapFiller(draft: Pick<Draft, 'headers'>): (mark: string) => Piece {
  const known = new Map<GapName, string | undefined>();
  return (mark) => {
    const [[, label = '', alignment = ''] = []] = mark.matchAll(GAP);
    const name = gapLabelled(label);
    if (name && !known.has(name)) known.set(name, knownValue(name, draft));
    const value = name && known.get(name);
    return name && value !== undefined
      ? { kind: 'value', text: align(value, alignment), isPhrase: isPhrase(name) }
      : { kind: 'gap', text: mark };
  };
}

function splitAtGaps(text: string): Piece[] {
  const gaps = gapsIn(text);
  const written = (index: number): Piece => ({
    kind: 'written',
    text: text.slice(gaps[index - 1]?.to ?? 0, gaps[index]?.from),
  });
  return gaps
    .flatMap(({ from, to }, index): Piece[] => [
      written(index),
      { kind: 'gap', text: text.slice(from, to) },
    ])
    .concat(written(gaps.length));
}

export function filledPieces(pieces: readonly Piece[], draft: Pick<Draft, 'headers'>): Piece[] {
  const fill = gapFiller(draft);
  return pieces.map((piece) => (piece.kind === 'gap' ? fill(piece.text) : piece));
}

/** For the gaps whose value is now known. Offsets count in the text without its frame. */
export function fillGaps(draft: Draft): TextChange[] {
  const before = splitAtGaps(splitBody(draft.body).text);
  if (before.length === 1) return [];
  let to = 0;
  return inertPieces(filledPieces(before, draft)).flatMap(({ text }, index) => {
    const old = before[index]?.text ?? '';
    to += old.length;
    return text === old ? [] : [{ from: to - old.length, to, insert: text }];
  });
}

/** The same draft if no header has had a gap. */
export function withHeaderGapsFilled(draft: Draft): Draft {
  if (getOption(draft, OPTION) === undefined) return draft;
  const open = new Set(headersWithGaps(draft));
  const headers = draft.headers.map((header) => {
    if (!open.has(header)) return header;
    const pieces = filledPieces(splitAtGaps(header.value), draft);
    return { ...header, value: headerValue(header.name, pieces) };
  });
  return withHeaderGapsNoted({ ...draft, headers });
}

/** Fills both headers and text. */
export function withGapsFilled(unfilled: Draft): Draft {
  const draft = withHeaderGapsFilled(unfilled);
  const changes = fillGaps(draft);
  if (changes.length === 0) return draft;
  const frame = splitBody(draft.body);
  return { ...draft, body: joinBody({ ...frame, text: applyChanges(frame.text, changes) }) };
}
