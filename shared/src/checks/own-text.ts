import type { Settings } from '../settings/schema';

export interface Line {
  /** Counted from the start of the body. */
  readonly from: number;
  readonly text: string;
}

/** A body sorted by who wrote it. Blank lines, tag lines and attributions are left out. */
export interface OwnText {
  readonly lines: readonly Line[];
  readonly signature: readonly Line[];
  /** Where the first quoted line starts. */
  readonly firstQuote: number | undefined;
}

const QUOTED = /^[ \t]*>|^\p{L}{1,12}> /u;
const TAG_LINE = /^<#\/?(?:multipart|part|external|secure)\b[^\n]*>$/;
/** All that follows one of these is someone else's. */
const PASSED_ON = /^(?:-{2,20} ?(?:Forwarded|Original) message ?-{2,20}$|<#mml\b)/i;

/** One pass, in which a quoted line costs no more than finding its end. */
export function ownText(body: string, { quotePrefix }: Settings): OwnText {
  const lines: Line[] = [];
  const signature: Line[] = [];
  const prefix = quotePrefix.trimEnd() || quotePrefix || '>';
  let firstQuote: number | undefined;
  let target = lines;
  let previous: Line[] | undefined;
  for (let from = 0, end: number; from < body.length; from = end + 1) {
    end = body.indexOf('\n', from);
    if (end === -1) end = body.length;
    const text = body[from] === '>' ? '>' : body.slice(from, end);
    if (text === '>' || text.startsWith(prefix) || QUOTED.test(text)) {
      if (firstQuote === undefined && previous?.at(-1)?.text.trimEnd().endsWith(':'))
        previous.pop();
      firstQuote ??= from;
      // A signature may stand above the quotation.
      target = lines;
    } else if (PASSED_ON.test(text)) {
      break;
    } else if (text === '-- ') {
      target = signature;
    } else if (/[^ \t]/.test(text) && !TAG_LINE.test(text)) {
      target.push({ from, text });
      previous = target;
    }
  }
  return { lines, signature, firstQuote };
}
