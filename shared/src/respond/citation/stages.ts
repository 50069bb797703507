import { getHeader } from '../../draft/headers';
import { quoteMml } from '../../mml/quote';
import type { Original } from '../../read/original';
import type { Settings } from '../../settings/schema';
import { matchesPattern } from '../../settings/setting';
import { withoutGaps } from '../../template/gap-marks';
import { formatAttribution } from './attribution';

/** Both parts are whole lines, with their MML tags made inert. */
export interface Citation {
  readonly attribution: string;
  readonly quotation: string;
}

export function trimBlankLines(lines: readonly string[]): string[] {
  const hasText = (line: string): boolean => line.trim() !== '';
  return lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
}

/** The number of the line that starts the signature, or the number of lines if none does. */
export function signatureLine(lines: readonly string[], { signatureSeparator }: Settings): number {
  if (signatureSeparator === '') return lines.length;
  const separator = new RegExp(signatureSeparator, 'im');
  const index = lines.findLastIndex((line) => separator.test(line));
  // A patch that removes the line “- ” has the separator inside a hunk.
  const isInPatch = lines.slice(index + 1).some((line) => /^(?:@@ -\d|diff --git )/.test(line));
  return index === -1 || isInPatch ? lines.length : index;
}

export function markLine(line: string, settings: Settings): string {
  if (settings.quoteStyle === 'indent') return line && ' '.repeat(settings.quoteIndent) + line;
  if (line === '') return settings.emptyLinePrefix;
  return (line.startsWith('>') ? settings.quotedLinePrefix : settings.quotePrefix) + line;
}

function asText(lines: readonly string[]): string {
  return withoutGaps(quoteMml(lines.map((line) => `${line}\n`).join('')));
}

/** The original's lines, then what is left of them after each cut. */
function excerpts(original: Original, settings: Settings): string[][] {
  const head = original.headers
    .map(({ name, value }) => `${name}: ${value}`)
    .filter((line) => !matchesPattern(settings.unquotedHeaders, line));
  const whole = trimBlankLines(head.concat('', trimBlankLines(original.text.split('\n'))));
  if (
    !settings.quoteNoArchive &&
    /^yes\b/i.test(getHeader(original.headers, 'X-No-Archive') ?? '')
  ) {
    return [whole, ['[Quoted text removed due to X-No-Archive]']];
  }
  return settings.quoteSignature
    ? [whole]
    : [whole, trimBlankLines(whole.slice(0, signatureLine(whole, settings)))];
}

/** The citation after each automatic step that changes it. None if there is nothing to quote. */
export function citationStages(
  original: Original,
  settings: Settings,
  selectedText = '',
): Citation[] {
  const selected = trimBlankLines(selectedText.split(/\r\n?|\n/));
  const cuts = selected.length > 0 ? [selected] : excerpts(original, settings);
  const kept = cuts.at(-1) ?? [];
  if (kept.length === 0) return [];
  const quotation = asText(kept.map((line) => markLine(line, settings)));
  const stages = [...new Set([...cuts.map(asText), quotation])].map((text) => ({
    attribution: '',
    quotation: text,
  }));
  const line = settings.attribution
    ? formatAttribution(settings.attributionFormat, original.headers)
    : '';
  return line === '' ? stages : [...stages, { attribution: asText([line, '']), quotation }];
}
