import { displayWidth } from '../edit/display-width';
import { holdsDiff } from './holds-diff';

export interface FlowedText {
  /** With `\n` line ends. */
  readonly text: string;
  /** Whether the space at each soft break was added, and must be labelled `delsp=yes`. */
  readonly delSp: boolean;
}

const SIGNATURE_SEPARATOR = '-- ';

const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
/** A continuation never starts with something that would have to be stuffed. */
const AFTER_SPACE = '(?<= )(?![ >]|From )';
/** Before a letter of a script that is written without spaces. */
const BETWEEN_LETTERS = `(?<=[^\\p{ASCII}\\p{Ps}])(?=[${UNSPACED}])(?=\\p{Lo})`;

const WORD_BREAK = new RegExp(AFTER_SPACE);
const ANY_BREAK = new RegExp(`${AFTER_SPACE}|${BETWEEN_LETTERS}`, 'u');

function trimSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end -= 1;
  return text.slice(0, end);
}

/** Fills lines with whole pieces. A piece wider than the room, such as a link, stays whole. */
function fill(pieces: readonly string[], room: number, softBreak: string): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const piece of pieces) {
    const width = displayWidth(piece);
    const canBreak = used > 0 && line + softBreak !== SIGNATURE_SEPARATOR;
    if (used + width + softBreak.length > room && canBreak) {
      lines.push(line + softBreak);
      [line, used] = ['', 0];
    }
    line += piece;
    used += width;
  }
  lines.push(line);
  return lines;
}

function flowLine(line: string, width: number, delSp: boolean): string[] {
  const [prefix = '', marks = ''] = /^(>+) ?/.exec(line) ?? [];
  const rest = line.slice(prefix.length);
  if (rest === SIGNATURE_SEPARATOR) return [line];
  // RFC 3676 section 4.2: a space before a hard break would turn it into a soft one.
  const content = trimSpaces(rest);
  if (content === '') return [marks];

  const lead = prefix || (/^(?: |From )/.test(content) ? ' ' : '');
  const room = width - marks.length - 1;
  // In `> > text` only the first mark counts (section 4.5): a break would change who is quoted.
  const staysWhole = content.startsWith('>') || room < width / 4;
  if (staysWhole || displayWidth(lead + content) <= width) return [lead + content];
  const lines = fill(content.split(delSp ? ANY_BREAK : WORD_BREAK), room, delSp ? ' ' : '');
  const continuation = marks && `${marks} `;
  return lines.map((text, index) => (index === 0 ? lead : continuation) + text);
}

function needsDelSp(line: string, width: number): boolean {
  return line.split(' ').some((word) => displayWidth(word) > width && ANY_BREAK.test(word));
}

/** RFC 3676. Undefined for a patch, or if no line gets wrapped: such text is best sent as it is. */
export function encodeFlowed(text: string, width: number): FlowedText | undefined {
  if (holdsDiff(text)) return undefined;
  const lines = text.split('\n');
  const delSp = lines.some((line) => line.length * 2 > width && needsDelSp(line, width));
  const flowed = lines.flatMap((line) => flowLine(line, width, delSp));
  return flowed.length > lines.length ? { text: flowed.join('\n'), delSp } : undefined;
}
