import type { Draft } from '../draft/draft';
import { getOption, withOption } from '../draft/options';
import type { Range } from '../mail-error';
import { textOf, type Piece } from './pieces';

/** A value that a template took from a header, noted so that it can follow that header. */
export interface Filling {
  /** The gap that it stands for. */
  readonly mark: string;
  readonly text: string;
  /** What precedes it on its line, and the character after it. It is found again by these. */
  readonly before: string;
  readonly after: string;
  /** The header that holds it, in lower case; empty for the text. */
  readonly place: string;
}

const OPTION = 'Filled';
const VERSION = '1 ';
const CONTEXT = 24;
const LONGEST = 300;
const MOST = 50;
const IN_WORD = /[\p{L}\p{M}\p{N}]/u;

function isFilling(value: unknown): value is Filling {
  const fields = ['mark', 'text', 'before', 'after', 'place'] as const;
  const filling = value as Filling | null;
  return fields.every((name) => typeof filling?.[name] === 'string') && filling?.text.trim() !== '';
}

/** The note can be edited in the source view. One that cannot be read counts as none. */
export function fillingsOf(draft: Pick<Draft, 'headers'>): Filling[] {
  const note = getOption(draft, OPTION);
  if (!note?.startsWith(VERSION)) return [];
  try {
    return (JSON.parse(note.slice(VERSION.length)) as unknown[]).filter(isFilling);
  } catch {
    return [];
  }
}

/** The same draft if it has these already. */
export function withFillings(draft: Draft, fillings: readonly Filling[]): Draft {
  const distinct = [...new Set(fillings.map((filling) => JSON.stringify(filling)))].slice(-MOST);
  const note = distinct.length > 0 ? `${VERSION}[${distinct.sort().join()}]` : undefined;
  return note === getOption(draft, OPTION) ? draft : withOption(draft, OPTION, note);
}

export function fillingsIn(pieces: readonly Piece[], place: string): Filling[] {
  const whole = `\n${textOf(pieces)}\n`;
  let end = 1;
  return pieces.flatMap(({ kind, mark, text }) => {
    const start = end;
    end += text.length;
    if (kind !== 'value' || !mark || text.trim() === '' || text.length > LONGEST) return [];
    const near = whole.slice(Math.max(start - CONTEXT, 0), start);
    const before = near.slice(Math.max(near.lastIndexOf('\n'), 0));
    return [{ mark, text, before, after: whole.charAt(end), place }];
  });
}

function offsetsOf(wanted: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) offsets.push(at);
  return offsets;
}

/** Where the value stands as it was written. A line that ended with it may have been continued. */
export function untouchedRanges({ before, text, after }: Filling, own: string): Range[] {
  const whole = `\n${own}\n`;
  return offsetsOf(before + text, whole)
    .map((at) => ({ from: at + before.length - 1, to: at + before.length + text.length - 1 }))
    .filter(({ to }) => {
      const next = whole.charAt(to + 1);
      return next === after || (after === '\n' && /[\s,.!?:;]/.test(next));
    });
}

/** The first place where the value is still a word of its own, whatever was edited around it. */
export function mentionOf({ text }: Filling, own: string): Range | undefined {
  const word = text.trim();
  return offsetsOf(word, own)
    .map((from) => ({ from, to: from + word.length }))
    .find(({ from, to }) => !IN_WORD.test(own.charAt(from - 1) + own.charAt(to)));
}
