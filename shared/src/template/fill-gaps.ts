import { isAddressHeader } from '../address/mailbox';
import type { Draft, Header } from '../draft/draft';
import { isNamed } from '../draft/headers';
import { getOption } from '../draft/options';
import { applyChanges, type TextChange } from '../edit/prose';
import type { Range } from '../mail-error';
import { joinBody, splitBody } from '../mml/frame';
import { align } from './align';
import {
  fillingsIn,
  fillingsOf,
  mentionOf,
  untouchedRanges,
  withFillings,
  type Filling,
} from './fillings';
import { GAP, gapLabelled, type GapName } from './gap-marks';
import { GAPS_OPTION, gapsIn, headersWithGaps, ownText, withHeaderGapsNoted } from './gaps';
import { headerValue, inertPieces, textOf, type Piece } from './pieces';
import { isPhrase, joinedHeader, namePart } from './header-values';

/** The header that a `message:` variable reads, in lower case. */
function sourceOf(name: GapName): string {
  return name.endsWith('name') ? 'to' : name.slice(name.indexOf(':') + 1);
}

/** Undefined while the draft does not tell. */
export function knownValue(name: GapName, draft: Pick<Draft, 'headers'>): string | undefined {
  const [category, field = ''] = name.split(':');
  const header = sourceOf(name);
  if (category !== 'message' || headersWithGaps(draft).some((open) => isNamed(open, header))) {
    return undefined;
  }
  const value = joinedHeader(draft.headers, header);
  return field === 'firstname' || field === 'lastname'
    ? namePart(value, field)
    : value || undefined;
}

function readMark(mark: string): { name?: GapName; alignment: string } {
  const [[, label = '', alignment = ''] = []] = mark.matchAll(GAP);
  return { name: gapLabelled(label), alignment };
}

/** Turns the mark of a gap into its value, or else leaves it a gap. */
function gapFiller(draft: Pick<Draft, 'headers'>): (mark: string) => Piece {
  const known = new Map<GapName, string | undefined>();
  return (mark) => {
    const { name, alignment } = readMark(mark);
    if (name && !known.has(name)) known.set(name, knownValue(name, draft));
    const value = name && known.get(name);
    return name && value !== undefined
      ? { kind: 'value', text: align(value, alignment), isPhrase: isPhrase(name), mark }
      : { kind: 'gap', text: mark };
  };
}

/** A gap keeps its `text` as it is shown now, which may be an earlier value. */
function splitAtGaps(text: string, fillings: readonly Filling[]): Piece[] {
  const own = fillings.length > 0 ? ownText(text) : '';
  const slots = [
    ...gapsIn(text).map((range) => ({ ...range, mark: text.slice(range.from, range.to) })),
    ...fillings.flatMap((filling) =>
      untouchedRanges(filling, own).map((range) => ({ ...range, mark: filling.mark })),
    ),
  ].sort((a, b) => a.from - b.from);
  const pieces: Piece[] = [];
  let end = 0;
  for (const { from, to, mark } of slots) {
    if (from < end) continue;
    pieces.push({ kind: 'written', text: text.slice(end, from) });
    pieces.push({ kind: 'gap', text: text.slice(from, to), mark });
    end = to;
  }
  return [...pieces, { kind: 'written', text: text.slice(end) }];
}

export function filledPieces(pieces: readonly Piece[], draft: Pick<Draft, 'headers'>): Piece[] {
  const fill = gapFiller(draft);
  return pieces.map((piece) => (piece.kind === 'gap' ? fill(piece.mark ?? piece.text) : piece));
}

/** A header that followed itself would grow for ever, and recipients never change unasked. */
export function fillingsInHeader(name: string, pieces: readonly Piece[]): Filling[] {
  const place = name.toLowerCase();
  if (isAddressHeader(name)) return [];
  return fillingsIn(pieces, place).filter(({ mark }) => {
    const variable = readMark(mark).name;
    return variable && sourceOf(variable) !== place;
  });
}

function fillingsAt(draft: Draft, place: string): Filling[] {
  return fillingsOf(draft).filter((filling) => filling.place === place);
}

/** A value with edits around it no longer follows, but stays noted so that sending can warn. */
function renoted(draft: Draft, place: string, old: string, fresh: readonly Filling[]): Draft {
  const fillings = fillingsOf(draft);
  const own = fillings.length > 0 ? ownText(old) : '';
  const kept = fillings.filter(
    (filling) =>
      filling.place !== place ||
      (untouchedRanges(filling, own).length === 0 && mentionOf(filling, own)),
  );
  return withFillings(draft, [...kept, ...fresh]);
}

/** The same draft if no header has had a gap. With `follows`, the values are noted. */
export function withHeaderGapsFilled(draft: Draft, follows: boolean): Draft {
  const open = new Set(headersWithGaps(draft));
  const places = new Set(fillingsOf(draft).map(({ place }) => place));
  const stillOpen: string[] = [];
  let filled = draft;
  for (const header of draft.headers) {
    const place = header.name.toLowerCase();
    if (!open.has(header) && !places.has(place)) continue;
    const pieces = filledPieces(splitAtGaps(header.value, fillingsAt(draft, place)), draft);
    const value = headerValue(header.name, pieces);
    const headers = filled.headers.map((each) => (each === header ? { ...each, value } : each));
    filled = { ...filled, headers };
    if (follows) filled = renoted(filled, place, header.value, fillingsInHeader(place, pieces));
    if (pieces.some(({ kind }) => kind === 'gap')) stillOpen.push(header.name);
  }
  return filled === draft && getOption(draft, GAPS_OPTION) === undefined
    ? draft
    : withHeaderGapsNoted(filled, stillOpen);
}

/**
 * Fills each gap whose value is known, and renews each untouched value whose header has changed.
 * The offsets of `changes` count in the text without its frame.
 */
export function fillGaps(unfilled: Draft): { headers: readonly Header[]; changes: TextChange[] } {
  const draft = withHeaderGapsFilled(unfilled, true);
  const { text: whole } = splitBody(draft.body);
  const before = splitAtGaps(whole, fillingsAt(draft, ''));
  if (before.length === 1) return { headers: draft.headers, changes: [] };
  const after = inertPieces(filledPieces(before, draft));
  let to = 0;
  const changes = after.flatMap(({ text }, index) => {
    const old = before[index]?.text ?? '';
    to += old.length;
    return text === old ? [] : [{ from: to - old.length, to, insert: text }];
  });
  return { headers: renoted(draft, '', whole, fillingsIn(after, '')).headers, changes };
}

/** Fills both headers and text. */
export function withGapsFilled(draft: Draft): Draft {
  const { headers, changes } = fillGaps(draft);
  if (changes.length === 0 && headers === draft.headers) return draft;
  const frame = splitBody(draft.body);
  const body = joinBody({ ...frame, text: applyChanges(frame.text, changes) });
  return { ...draft, headers, body };
}

/** The values that the draft still holds, though their header now says something else. */
export function outdatedFillings(draft: Draft): (Filling & { range: Range })[] {
  const fill = gapFiller(draft);
  return fillingsOf(draft).flatMap((filling) => {
    const { mark, text, place } = filling;
    if (textOf(inertPieces([fill(mark)], place === '')) === text) return [];
    const own = ownText(place === '' ? draft.body : joinedHeader(draft.headers, place));
    const range = untouchedRanges(filling, own)[0] ?? mentionOf(filling, own);
    return range ? [{ ...filling, range }] : [];
  });
}
