import { displayWidth } from '../edit/display-width';
import { MailError } from '../mail-error';

export const WIDEST_FIELD = 1000;
const MOST_LINES = 10_000;
/** For use in a regular expression. */
export const ALIGNMENT = '[-+=]\\d{1,9}!?';
/** Room for the longest emoji in each column. */
const UNITS_IN_A_COLUMN = 16;

function truncate(line: string, width: number): string {
  let kept = '';
  let used = 0;
  for (const { segment } of new Intl.Segmenter().segment(
    line.slice(0, (width + 1) * UNITS_IN_A_COLUMN),
  )) {
    used += displayWidth(segment);
    if (used > width) break;
    kept += segment;
  }
  return kept;
}

export function fieldWidth(alignment: string): number {
  return Number.parseInt(alignment.slice(1), 10) || 0;
}

/** Fits each line to a field such as `+20!`. An empty `alignment` changes nothing. */
export function align(text: string, alignment: string): string {
  if (alignment === '') return text;
  const width = Math.min(fieldWidth(alignment), WIDEST_FIELD);
  const share = { '+': 1, '=': 0.5 }[alignment.charAt(0)] ?? 0;
  const fit = (line: string): string => {
    const kept = alignment.endsWith('!') ? truncate(line, width) : line;
    const spare = Math.max(0, width - displayWidth(kept));
    const left = Math.floor(spare * share);
    return ' '.repeat(left) + kept + ' '.repeat(spare - left);
  };
  const ending = text.endsWith('\n') ? '\n' : '';
  const lines = text.slice(0, text.length - ending.length).split('\n');
  if (lines.length > MOST_LINES) {
    throw new MailError('template-limit', 'A value of more than 10,000 lines cannot be aligned.');
  }
  return lines.map(fit).join('\n') + ending;
}
