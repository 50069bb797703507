import { MailError, type Range } from '../mail-error';
import type { Settings } from '../settings/schema';
import { displayWidth } from './display-width';
import { lineParts, quoteLevel } from './line-parts';
import { readLines, type Line } from './lines';
import { applyChanges, caretBetween, lineAt, selectedLines } from './prose';
import type { Prose, TextChange } from './prose';
import { wrap } from './wrap';

type Paragraph = [Line, ...Line[]];

const CODE_INDENT = 4;

/** An unindented line is of a list item only if it reads as the rest of a sentence wrapped there. */
function continuesItem(paragraph: Paragraph, line: Line): boolean {
  const [first] = paragraph;
  const isIndented = ({ indent }: Line): boolean => indent.length > first.indent.length;
  if (isIndented(line)) return true;
  const last = paragraph.at(-1) ?? first;
  if (isIndented(last) || /[.!?。]$/.test(last.content.trimEnd())) return false;
  return !/^\p{Lu}/u.test(line.content) && !/^\S+(?: \S+)?,\s*$/.test(line.content);
}

function continues(paragraph: Paragraph, line: Line): boolean {
  const [first] = paragraph;
  if (line.bullet !== '' || quoteLevel(first) !== quoteLevel(line)) return false;
  return first.bullet === '' ? first.indent === line.indent : continuesItem(paragraph, line);
}

/** Fixed lines and indented code are part of a paragraph only if `forced`. */
function paragraphsOf(lines: readonly Line[], forced = false): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let open: Paragraph | undefined;
  for (const line of lines) {
    const isText = line.kind === 'prose' || (forced && line.kind === 'fixed');
    if (isText && open && continues(open, line)) {
      open.push(line);
      continue;
    }
    const isCode = !forced && line.bullet === '' && displayWidth(line.indent) >= CODE_INDENT;
    open = isText && !isCode ? [line] : undefined;
    if (open) paragraphs.push(open);
  }
  return paragraphs;
}

function refilled(paragraph: Paragraph, settings: Settings): TextChange {
  const [first] = paragraph;
  const content = paragraph.map((line) => line.content).join('\n');
  const { to } = paragraph.at(-1) ?? first;
  return { from: first.from, to, insert: wrap({ ...first, content }, settings) };
}

/** The offset of each character that refilling keeps. */
function keptOffsets(paragraph: string): number[] {
  let start = 0;
  return paragraph.split('\n').flatMap((line) => {
    const { content } = lineParts(line);
    const contentStart = start + line.length - content.length;
    start += line.length + 1;
    return Array.from(content.matchAll(/[^ \t]/g), ({ index }) => contentStart + index);
  });
}

/** An offset stays with the character that it touched. */
function mapOffset(offset: number, text: string, changes: readonly TextChange[]): number {
  let shift = 0;
  for (const { from, to, insert } of changes) {
    if (offset <= from) break;
    if (offset < to) {
      const [before, after] = [keptOffsets(text.slice(from, to)), keptOffsets(insert)];
      const count = before.filter((each) => each < offset - from).length;
      const touchesNext = count === 0 || before[count] === offset - from;
      const place = touchesNext ? after[count] : (after[count - 1] ?? insert.length - 1) + 1;
      return from + shift + (place ?? insert.length);
    }
    shift += insert.length - (to - from);
  }
  return offset + shift;
}

function refill(prose: Prose, paragraphs: readonly Paragraph[], settings: Settings): Prose {
  const changes = paragraphs.map((paragraph) => refilled(paragraph, settings));
  return {
    text: applyChanges(prose.text, changes),
    anchor: mapOffset(prose.anchor, prose.text, changes),
    head: mapOffset(prose.head, prose.text, changes),
  };
}

function linesIn(lines: readonly Line[], range: Range): Line[] {
  return lines.filter(({ from, to }) => from >= range.from && to <= range.to);
}

function paragraphAt(lines: readonly Line[], offset: number): Paragraph[] {
  return paragraphsOf(lines).filter((paragraph) =>
    paragraph.some(({ from, to }) => from <= offset && offset <= to),
  );
}

/** The selected lines, or the paragraph at the caret. Fixed lines only if no others are selected. */
export function refillSelection(prose: Prose, settings: Settings): Prose {
  const lines = readLines(prose.text, settings);
  const chosen = linesIn(lines, selectedLines(prose));
  if (prose.anchor !== prose.head) {
    const ordinary = paragraphsOf(chosen);
    return refill(prose, ordinary.length > 0 ? ordinary : paragraphsOf(chosen, true), settings);
  }
  const kind = chosen[0]?.kind;
  const found = paragraphAt(lines, kind === 'blank' ? (chosen[0]?.from ?? 0) - 1 : prose.head);
  if (found.length > 0 || kind === 'blank') return refill(prose, found, settings);
  throw new MailError(
    'fixed-line',
    kind === 'tag'
      ? 'A line with a tag is not rewrapped.'
      : 'This looks like a patch, code, a table or a signature. Select the lines to rewrap them anyway.',
  );
}

export function refillQuotations(prose: Prose, settings: Settings): Prose {
  const paragraphs = paragraphsOf(readLines(prose.text, settings));
  const quoted = paragraphs.filter(([first]) => first.quote !== '');
  return refill(prose, quoted, settings);
}

/** Opens room for an answer at the caret, and refills the rest of a quoted paragraph below it. */
export function splitQuotation({ text, head }: Prose, settings: Settings): Prose {
  const line = lineAt(text, head);
  const { quote, indent, bullet, content } = lineParts(text.slice(line.from, line.to));
  if (head <= line.to - content.length) {
    return caretBetween(`${text.slice(0, line.from)}\n`, `\n\n${text.slice(line.from)}`);
  }
  const before = `${text.slice(0, head)}\n\n`;
  const rest = text.slice(head, line.to).trimStart();
  const below = text.slice(line.to);
  if (rest === '') return caretBetween(before, below.length > 1 ? `\n${below}` : '\n');

  const remainder = quote + indent + ' '.repeat(bullet.length) + rest;
  const [paragraph = []] = quote === '' ? [] : paragraphAt(readLines(text, settings), head);
  const [current, ...later] = paragraph.filter(({ to }) => to >= head);
  if (!current) return caretBetween(before, `\n\n${remainder}${below}`);
  const first = { ...current, ...lineParts(remainder) };
  const { insert, to } = refilled([first, ...later], settings);
  return caretBetween(before, `\n\n${insert}${text.slice(to)}`);
}

/** The breaks for the line that was typed up to `end`, if it is ordinary text and too long. */
export function breakLongLine(text: string, end: number, settings: Settings): TextChange[] {
  const { from } = lineAt(text, end);
  const typed = text.slice(from, end).trimEnd();
  if (displayWidth(typed) <= settings.fillColumn) return [];
  if (paragraphAt(readLines(text, settings), end).length === 0) return [];
  const insert = wrap(lineParts(typed), settings);
  return insert.includes('\n') ? [{ from, to: from + typed.length, insert }] : [];
}
