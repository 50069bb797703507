import { MailError } from '../mail-error';
import { quoteMml } from '../mml/quote';
import { endingLine } from '../respond/cite';
import type { Settings } from '../settings/schema';
import { lineParts } from './line-parts';
import { readLines } from './lines';
import { caretBetween, lineAt, selectedRange, type Prose } from './prose';
import { signatureStart } from './signature';
import { tagsToKeep } from './split-pairs';

export function elideSelection(prose: Prose, { elisionMark }: Settings): Prose {
  const { from, to } = selectedRange(prose);
  const removed = prose.text.slice(from, to);
  const mark = elisionMark
    .replaceAll('%l', String(endingLine(removed).split('\n').length - 1))
    .replaceAll('%c', String(Array.from(removed).length));
  // Without its own line end, the mark would push the next line's quote marks into the text.
  const tags = tagsToKeep(prose.text, { from, to });
  const insert = quoteMml(tags || removed.endsWith('\n') ? endingLine(mark) : mark);
  return caretBetween(prose.text.slice(0, from) + insert + tags, prose.text.slice(to));
}

export function deleteUpToSignature({ text, head }: Prose, settings: Settings): Prose {
  const start = signatureStart(text, settings);
  const tags = tagsToKeep(text, { from: head, to: start });
  if (start === text.length) return caretBetween(text.slice(0, head), tags);
  if (head > start) {
    throw new MailError('in-signature', 'The caret is in the signature. Move it above that first.');
  }
  return caretBetween(
    text.slice(0, head),
    tags ? tags + text.slice(start) : text.slice(Math.max(head, start - 1)),
  );
}

/** The first unquoted line above `end` that introduces a quotation, with the blank lines after it. */
function attributionAbove(text: string, end: number, known: string, settings: Settings): string {
  const lines = readLines(text, settings).filter(({ kind }) => kind !== 'blank');
  const index = lines.findIndex(({ quote, content, to }, at) => {
    const introduces = content === known || /[:：]$/.test(content.trimEnd());
    return to < end && quote === '' && introduces && Boolean(lines[at + 1]?.quote);
  });
  const [line, next] = [lines[index], lines[index + 1]];
  return line && next ? text.slice(line.from, Math.min(next.from, end)) : '';
}

/** `attribution` is the line that quoting the original writes, if there is an original. */
export function keepSelection(prose: Prose, attribution: string, settings: Settings): Prose {
  const { text } = prose;
  const start = signatureStart(text, settings);
  const range = selectedRange(prose);
  const [from, to] = [Math.min(range.from, start), Math.min(range.to, start)];
  const line = lineAt(text, from);
  const { quote } = lineParts(text.slice(line.from, line.to));
  const kept = from < to ? quote + text.slice(Math.max(from, line.from + quote.length), to) : '';
  const isQuoted = kept.split('\n').some((each) => lineParts(each).quote !== '');
  const opening = isQuoted ? attributionAbove(text, line.from, attribution, settings) : '';
  const signature = text.slice(start);
  const above = tagsToKeep(text, { from: 0, to: from });
  const below = tagsToKeep(text, { from: to, to: start });
  return caretBetween(above + opening + endingLine(kept), below + (signature && `\n${signature}`));
}
