import type { Draft, Header } from '../draft/draft';
import { getOption, withOption } from '../draft/options';
import type { Range } from '../mail-error';
import { GAP } from './gap-marks';

/** Lists the headers in which a template left a gap. Any other, such as a reply's subject, has none. */
export const GAPS_OPTION = 'Gaps';

const LANDMARK = new RegExp(
  `${GAP.source}|^>.*|^(?<passedOn>-{2,20} ?Forwarded message ?-{2,20}$|<#mml\\b)`,
  'gm',
);

/** Quoted lines and a forwarded message are someone else's text, and hold no gaps. */
export function gapsIn(text: string): Range[] {
  const gaps: Range[] = [];
  if (!text.includes('⟦')) return gaps;
  for (const match of text.matchAll(LANDMARK)) {
    if (match.groups?.passedOn) break;
    if (match[1]) gaps.push({ from: match.index, to: match.index + match[0].length });
  }
  return gaps;
}

/** The text with what is someone else's blanked out, so that offsets stay the same. */
export function ownText(text: string): string {
  const passedOn = [...text.matchAll(LANDMARK)].find(({ groups }) => groups?.passedOn);
  return text.slice(0, passedOn?.index).replace(/^>.*/gm, (line) => '>'.repeat(line.length));
}

export function headersWithGaps(draft: Pick<Draft, 'headers'>): Header[] {
  const listed = new Set(getOption(draft, GAPS_OPTION)?.toLowerCase().split(' '));
  return draft.headers.filter(
    ({ name, value }) => listed.has(name.toLowerCase()) && gapsIn(value).length > 0,
  );
}

/** Brings the list of headers with gaps up to date. */
export function withHeaderGapsNoted(draft: Draft, added: readonly string[] = []): Draft {
  const names = new Set([...headersWithGaps(draft).map(({ name }) => name), ...added]);
  return withOption(draft, GAPS_OPTION, [...names].join(' ') || undefined);
}
