import { MailError } from '../mail-error';
import { quoteMml } from '../mml/quote';
import { endingLine } from '../respond/cite';
import { reselect, selectedRange, type Prose } from './prose';
import { insertLines } from './quote';

export interface Marks {
  readonly excerptStart: string;
  readonly excerptEnd: string;
}

/** As slrn and Gnus know them. */
export const VERBATIM_MARKS: Marks = { excerptStart: '#v+', excerptEnd: '#v-' };

export function markSelection(prose: Prose, { excerptStart, excerptEnd }: Marks): Prose {
  const { from, to } = selectedRange(prose);
  const before = endingLine(prose.text.slice(0, from));
  const opened = before + quoteMml(endingLine(excerptStart)) + prose.text.slice(from, to);
  const text = endingLine(opened) + quoteMml(endingLine(excerptEnd)) + prose.text.slice(to);
  return reselect(text, { from: before.length, to: opened.length }, prose);
}

export function insertExcerpt(prose: Prose, source: string, marks: Marks): Prose {
  if (source === '') throw new MailError('empty-file', 'The file is empty.');
  const pieces = [marks.excerptStart, source.replace(/\r\n?/g, '\n'), marks.excerptEnd];
  return insertLines(prose, pieces.map(endingLine).join(''));
}
