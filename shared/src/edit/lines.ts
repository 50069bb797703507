import type { Range } from '../mail-error';
import { holdsDiff } from '../mime/holds-diff';
import type { Settings } from '../settings/schema';
import { lineParts, quoteLevel, type LineParts } from './line-parts';
import { tagRanges } from './tag-ranges';

export interface Line extends Range, LineParts {
  /** A `fixed` line is laid out on purpose: a patch, code, a table, a signature. */
  readonly kind: 'prose' | 'blank' | 'fixed' | 'tag';
}

/** A run of fixed lines. It also ends where the depth of quotation changes, unless it is `fenced`. */
interface Block {
  readonly fenced: boolean;
  place(text: string): 'inside' | 'last' | 'after';
}

const PATCH_LINE =
  /^(?:$|[-+ \t!\\@*]|(?:diff|index|new|old|deleted|rename|copy|similarity|dissimilarity|Binary) )/;
const STANDS_ALONE = /^(?:#{1,6} |[-=_*~+|: ]{3,}$|--$|[A-Z][a-z]+(?:-[a-z]+)*-by: |\S+ +\| +\d)/;

const PATCH: Block = {
  fenced: false,
  place: (line) => (PATCH_LINE.test(line) ? 'inside' : 'after'),
};
const TO_THE_END: Block = { fenced: false, place: () => 'inside' };

function closedBy(mark: string): Block {
  return { fenced: true, place: (line) => (line.trimStart().startsWith(mark) ? 'last' : 'inside') };
}

function blockOpenedBy(text: string, next: string, settings: Settings): Block | undefined {
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  if (trimmed === '#v+') return closedBy('#v-');
  if (/^(?:`{3,}[^`]*$|~{3}\w*$)/.test(trimmed)) return closedBy(trimmed.slice(0, 3));
  if (trimmed === settings.excerptStart.trim()) return closedBy(settings.excerptEnd.trim());
  if (text === '-- ' || text === 'GIT binary patch') return TO_THE_END;
  return holdsDiff(text) || namesFiles(text, next) ? PATCH : undefined;
}

function namesFiles(text: string, next: string): boolean {
  return /^(?:--- .*\n\+\+\+ |\*\*\* .*\n--- )/.test(`${text}\n${next}`);
}

function isTableRow({ quote, content }: LineParts): boolean {
  return quote.includes('|') && content.trimEnd().endsWith('|');
}

function unquoted({ indent, bullet, content }: LineParts): string {
  return indent + bullet + content;
}

/** Every line of the text, with what may be done to it. */
export function readLines(text: string, settings: Settings): Line[] {
  const sources = text.split('\n');
  const allParts = sources.map(lineParts);
  const tags = tagRanges(text);
  let [from, tagIndex] = [0, 0];
  let block: (Block & { readonly level: string }) | undefined;

  function isFixed(parts: LineParts, source: string, next: LineParts | undefined): boolean {
    const level = quoteLevel(parts);
    // In an unquoted block a leading “>” is content, such as a line of context in a patch.
    const isRaw = block?.level === '' && (block.fenced || source.startsWith(' '));
    if (block && (isRaw || block.level === level)) {
      const place = block.place(isRaw ? source : unquoted(parts));
      if (place !== 'inside') block = undefined;
      if (place !== 'after') return true;
    }
    const own = unquoted(parts);
    const opened = blockOpenedBy(own, next ? unquoted(next) : '', settings);
    block = opened && { ...opened, level };
    return block !== undefined || isTableRow(parts) || STANDS_ALONE.test(own.trim());
  }

  return allParts.map((parts, index) => {
    const source = sources[index] ?? '';
    const range = { from, to: from + source.length };
    from = range.to + 1;
    while ((tags[tagIndex]?.to ?? Infinity) <= range.from) tagIndex += 1;
    const fixed = isFixed(parts, source, allParts[index + 1]);
    const hasTag = (tags[tagIndex]?.from ?? Infinity) <= range.to;
    const isBlank = parts.content.trim() === '';
    const kind = hasTag ? 'tag' : isBlank ? 'blank' : fixed ? 'fixed' : 'prose';
    return { ...parts, ...range, kind };
  });
}
