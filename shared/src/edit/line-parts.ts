export interface LineParts {
  /** The quote marks, with the one space that may follow them. */
  readonly quote: string;
  readonly indent: string;
  /** A list item's bullet or number, with the space after it. */
  readonly bullet: string;
  readonly content: string;
}

/** `>`, `|`, or a name as in `Bob>`. */
const QUOTE = /^(?:[ \t]*(?:[>|]|[A-Za-z]{1,12}>(?=[ >]|$)))+ ?/;
const LEAD = /^([ \t]*)((?:[-*+•]|\d{1,3}[.)]|\(\d{1,3}\)|\[\d{1,3}\]|[a-z]\))[ \t]+(?=\S))?/;

export function lineParts(line: string): LineParts {
  const quote = QUOTE.exec(line)?.[0] ?? '';
  const [lead = '', indent = '', bullet = ''] = LEAD.exec(line.slice(quote.length)) ?? [];
  return { quote, indent, bullet, content: line.slice(quote.length + lead.length) };
}

/** Equal for lines of the same depth, however their marks are spaced. */
export function quoteLevel({ quote }: LineParts): string {
  return quote.replace(/[ \t]/g, '');
}
