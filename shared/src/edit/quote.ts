import { MailError } from '../mail-error';
import { quoteMml } from '../mml/quote';
import { markLine, trimBlankLines } from '../respond/citation/stages';
import { endingLine } from '../respond/cite';
import type { Settings } from '../settings/schema';
import { readLines } from './lines';
import { caretBetween, reselect, selectedLines, selectedRange, withCaret } from './prose';
import type { Prose } from './prose';

/** Puts whole lines of foreign text in place of the selection, with every tag in them inert. */
export function insertLines(prose: Prose, lines: string): Prose {
  const { from, to } = selectedRange(prose);
  return caretBetween(
    endingLine(prose.text.slice(0, from)) + quoteMml(lines),
    prose.text.slice(to),
  );
}

export function insertQuotation(prose: Prose, source: string, settings: Settings): Prose {
  const lines = trimBlankLines(source.split(/\r\n?|\n/));
  if (lines.length === 0) throw new MailError('nothing-to-quote', 'There is no text to quote.');
  return insertLines(prose, lines.map((line) => `${markLine(line, settings)}\n`).join(''));
}

function changeLines(prose: Prose, settings: Settings, change: (line: string) => string): Prose {
  const { from, to } = selectedLines(prose);
  const insert = readLines(prose.text, settings)
    .filter((line) => line.from >= from && line.to <= to)
    .map((line) => {
      const source = prose.text.slice(line.from, line.to);
      return line.kind === 'tag' ? source : change(source);
    })
    .join('\n');
  const text = prose.text.slice(0, from) + insert + prose.text.slice(to);
  const end = from + insert.length;
  return prose.anchor === prose.head
    ? withCaret(text, Math.max(from, end - (to - prose.head)))
    : reselect(text, { from, to: end }, prose);
}

function unmarkLine(line: string, settings: Settings): string {
  const { quoteStyle, quoteIndent, quotePrefix } = settings;
  const own = quoteStyle === 'indent' ? ' '.repeat(quoteIndent) : quotePrefix;
  return line.startsWith(own) ? line.slice(own.length) : line.replace(/^ {0,3}[>|] ?/, '');
}

export function quoteLines(prose: Prose, settings: Settings): Prose {
  return changeLines(prose, settings, (line) => markLine(line, settings) || line);
}

export function unquoteLines(prose: Prose, settings: Settings): Prose {
  return changeLines(prose, settings, (line) => unmarkLine(line, settings));
}
