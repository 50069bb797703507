import { quoteMml, unquoteMml } from '../mml/quote';
import { applyChanges, reselect, selectedRange, withCaret, type Prose } from './prose';
import { tagRanges } from './tag-ranges';

const LETTERS = 26;

function rotateLetters(text: string, places: number): string {
  const shift = (places % LETTERS) + LETTERS;
  return text.replace(/[A-Za-z]/g, (letter) => {
    const first = (letter < 'a' ? 'A' : 'a').charCodeAt(0);
    return String.fromCharCode(first + ((letter.charCodeAt(0) - first + shift) % LETTERS));
  });
}

/** The selection, or else all the text. Tags stay, and letters that come to spell one are inert. */
export function rotateProse(prose: Prose, places: number): Prose {
  const isWhole = prose.anchor === prose.head;
  const range = isWhole ? { from: 0, to: prose.text.length } : selectedRange(prose);
  const tags = tagRanges(prose.text);
  const read = (from: number, to: number): string => unquoteMml(prose.text.slice(from, to));
  const changes = [0, ...tags.map(({ to }) => to)].flatMap((from, index) => {
    const to = tags[index]?.from ?? prose.text.length;
    const [start, end] = [Math.max(from, range.from), Math.min(to, range.to)];
    if (start >= end) return [];
    const rotated = read(from, start) + rotateLetters(read(start, end), places) + read(end, to);
    return [{ from, to, insert: quoteMml(rotated) }];
  });
  const text = applyChanges(prose.text, changes);
  if (isWhole) return withCaret(text, Math.min(prose.head, text.length));
  const to = Math.max(range.from, range.to + text.length - prose.text.length);
  return reselect(text, { from: range.from, to }, prose);
}
