import type { Range } from '../mail-error';

type Enclosed = 'quoted' | 'comment' | 'bracket';
type Separator = 'comma' | 'semicolon' | 'colon' | 'line' | 'tab';

export interface Token extends Range {
  /** `stray` is an opening or closing mark without its partner. */
  readonly kind: 'word' | 'angle' | 'stray' | Enclosed | Separator;
  /** Without enclosing marks and escapes. */
  readonly text: string;
  /** What stands between angle brackets. */
  readonly children?: readonly Token[];
}

const SEPARATORS: Readonly<Record<string, Separator>> = {
  ',': 'comma',
  '，': 'comma',
  '、': 'comma',
  '،': 'comma',
  ';': 'semicolon',
  '；': 'semicolon',
  '؛': 'semicolon',
  ':': 'colon',
  '：': 'colon',
  '\t': 'tab',
};

const ENCLOSURES: Readonly<Record<string, { kind: Enclosed; closers: string }>> = {
  '"': { kind: 'quoted', closers: '"' },
  '“': { kind: 'quoted', closers: '”"' },
  '”': { kind: 'quoted', closers: '”' },
  '„': { kind: 'quoted', closers: '“”' },
  '«': { kind: 'quoted', closers: '»' },
  '(': { kind: 'comment', closers: ')' },
  '（': { kind: 'comment', closers: '）' },
  '[': { kind: 'bracket', closers: ']' },
};

const WORD = /(?:mailto:|smtp:|https?:(?=\/))?[^\s,，、،;；؛:："“”„«()（）[\]<>＜＞]*/iy;
const LINE_BREAK = /[\n\r\v\f\u2028\u2029]/;
const BLANK = /[\s\p{Cf}]/u;
// After a break: indented text that is no address of its own, or an address that lost its name.
const CONTINUATION = /[\r\n]{1,2}(?:[ \t]+(?![ \t]|[^\s@<(]{1,64}@)|(?=<))/y;

/** A line break that is not a fold (RFC 5322 section 2.2.3). Nothing enclosed reaches past one. */
function endsLine(text: string, index: number): boolean {
  return text[index] === '\n' && text[index + 1] !== ' ' && text[index + 1] !== '\t';
}

/** Maps the offset of each `(` to that of its `)`. */
export function matchParentheses(text: string, escapes = true): Map<number, number> {
  const matches = new Map<number, number>();
  const open: number[] = [];
  for (let index = 0; index < text.length; index += 1) {
    if (escapes && text[index] === '\\') index += 1;
    else if (text[index] === '(') open.push(index);
    else if (endsLine(text, index)) open.length = 0;
    else if (text[index] === ')') {
      const start = open.pop();
      if (start !== undefined) matches.set(start, index);
    }
  }
  return matches;
}

/** Failed searches are remembered, so that many unclosed marks still take linear time. */
function closerFinder(text: string): (from: number, closers: string) => number | undefined {
  const parentheses = matchParentheses(text);
  const searchedTo = new Map<string, number>();
  return (from, closers) => {
    if (closers === ')') return parentheses.get(from);
    if (from < (searchedTo.get(closers) ?? 0)) return undefined;
    let index = from + 1;
    for (; index < text.length && !endsLine(text, index); index += 1) {
      if (text[index] === '\\') index += 1;
      else if (closers.includes(text.charAt(index))) return index;
    }
    searchedTo.set(closers, index);
    return undefined;
  };
}

function matchAt(pattern: RegExp, text: string, from: number): string {
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0] ?? '';
}

function* scan(text: string): Generator<Token> {
  const findCloser = closerFinder(text);
  for (let from = 0, to = 1; from < text.length; from = to, to += 1) {
    const character = text.charAt(from);
    const separator = SEPARATORS[character];
    const enclosure = ENCLOSURES[character];
    const closer = enclosure && findCloser(from, enclosure.closers);
    if (separator) {
      yield { kind: separator, text: character, from, to };
    } else if (enclosure && closer !== undefined) {
      to = closer + 1;
      const content = text.slice(from + 1, closer).replace(/\\(.)|\r?\n(?=[ \t])/gs, '$1');
      yield { kind: enclosure.kind, text: content, from, to };
    } else if (LINE_BREAK.test(character)) {
      const fold = matchAt(CONTINUATION, text, from);
      if (fold) to = from + fold.length;
      else yield { kind: 'line', text: character, from, to };
    } else if (!BLANK.test(character)) {
      const word = matchAt(WORD, text, from);
      to = from + (word.length || 1);
      yield { kind: word ? 'word' : 'stray', text: word || character, from, to };
    }
  }
}

/** RFC 5322 section 3.2, with the punctuation that word processors and IMEs put in its place. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  const open: { index: number; from: number }[] = [];
  for (const token of scan(text)) {
    const mark = token.kind === 'stray' ? token.text.normalize('NFKC') : '';
    const opener = mark === '>' ? open.pop() : undefined;
    if (opener) {
      const children = tokens.splice(opener.index).slice(1);
      tokens.push({ kind: 'angle', text: '', children, from: opener.from, to: token.to });
      continue;
    }
    if (mark === '<') open.push({ index: tokens.length, from: token.from });
    if (token.kind === 'line' || token.kind === 'semicolon') open.length = 0;
    tokens.push(token);
  }
  return tokens;
}

export function spanOf(items: readonly Range[]): Range {
  return { from: items[0]?.from ?? 0, to: items.at(-1)?.to ?? 0 };
}
