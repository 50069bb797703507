import type { Settings } from '../settings/schema';
import { displayWidth } from './display-width';
import { lineParts, type LineParts } from './line-parts';

/** Text that is never broken, and the space in front of it when it does not start a line. */
interface Piece {
  readonly gap: string;
  text: string;
}

const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3001-\\u303f\\u30fb\\u30fc\\uff01-\\uff60';
const ENDS_UNSPACED = new RegExp(`[${UNSPACED}]$`, 'u');
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const SMALL_KANA = 'ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮ';
/** No line ends with an opening bracket, or starts with punctuation or a small kana (JIS X 4051). */
const BETWEEN_LETTERS = new RegExp(
  `(?<=[${UNSPACED}])(?<!\\p{Ps})(?=[${UNSPACED}])(?=[\\p{Lo}\\p{Ps}])(?![${SMALL_KANA}])`,
  'u',
);
const SENTENCE_END = /[.?!…][)\]"'”’]*$/;
/** At the start of a line these would be read as a heading, fence, rule, hunk or separator. */
const STRUCTURAL = /^(?:#+$|#v[-+]|```|~~~|@@|[-=_*]+$)/;
const LEAST_ROOM = 4;

function gapBetween(previous: string, space: string, word: string, settings: Settings): string {
  const ending = previous.slice(-8);
  const isBreak = space.includes('\n');
  if (isBreak && ENDS_UNSPACED.test(ending) && STARTS_UNSPACED.test(word)) return '';
  const isWide = settings.twoSpacesAfterSentence && (isBreak || space.length > 1);
  return isWide && SENTENCE_END.test(ending) ? '  ' : ' ';
}

function mayStartLine(word: string): boolean {
  return !STRUCTURAL.test(word) && lineParts(`${word} x`).content === `${word} x`;
}

function piecesOf(content: string, settings: Settings): Piece[] {
  const pieces: Piece[] = [];
  let previous = '';
  for (const [, space = '', word = ''] of `${content}\n`.matchAll(/([ \t\n]*)([^ \t\n]*)/g)) {
    if (word === '') break;
    const gap = gapBetween(previous, space, word, settings);
    const [first = '', ...rest] = /:\/\/|@/.test(word) ? [word] : word.split(BETWEEN_LETTERS);
    // A break after “Dr.” would come back as the end of a sentence.
    const isAbbreviation = settings.twoSpacesAfterSentence && gap === ' ' && previous.endsWith('.');
    const last = pieces.at(-1);
    if (last && (isAbbreviation || !mayStartLine(word))) last.text += gap + first;
    else pieces.push({ gap, text: first });
    for (const text of rest) pieces.push({ gap: '', text });
    previous = word;
  }
  return pieces;
}

/** Lays `content` out behind the marks of its first line. A word wider than a line stays whole. */
export function wrap({ quote, indent, bullet, content }: LineParts, settings: Settings): string {
  const lead = quote + indent + bullet;
  const leadWidth = displayWidth(lead);
  const hanging = quote + indent + ' '.repeat(leadWidth - displayWidth(quote + indent));
  const room = settings.fillColumn - leadWidth;
  const output = [lead];
  let used = 0;
  for (const [index, { gap, text }] of piecesOf(content, settings).entries()) {
    const width = displayWidth(text);
    const breaks = index > 0 && room >= LEAST_ROOM && used + gap.length + width > room;
    const space = index === 0 || breaks ? '' : gap;
    output.push(breaks ? `\n${hanging}` : space, text);
    used = (breaks ? 0 : used) + space.length + width;
  }
  return output.join('');
}
