import type { Range } from '../mail-error';
import {
  fault,
  readAddrSpec,
  strayFault,
  withoutInvisible,
  type AddrSpec,
  type Fault,
} from './addr-spec';
import { onOneLine, sameAddress } from './mailbox';
import { spanOf, tokenize, type Token } from './tokens';

/** One would-be recipient. `phrase` holds the tokens of its name, or all of them if it is faulty. */
export interface Item extends Range {
  readonly result: AddrSpec | Fault;
  readonly phrase: readonly Token[];
  readonly name: string;
}

export function readPhrase(tokens: readonly Token[]): string {
  const onlyComments = tokens.every(({ kind }) => kind === 'comment');
  const pieces = tokens.map(({ kind, text, from }, index) => {
    const gap = index > 0 && tokens[index - 1]?.to !== from ? ' ' : '';
    if (onlyComments) return gap + text.trim();
    // Directories write “Lind, Ana (Sales)”, and people take the comment for part of the name.
    if (kind === 'comment') return gap ? ` (${text})` : '';
    if (kind === 'bracket') return `${gap}[${text}]`;
    return gap + (kind === 'word' ? withoutInvisible(text) : text);
  });
  const name = onOneLine(pieces.join(''));
  if (tokens.length === 1 && tokens[0]?.kind === 'quoted') return name.trim() && name;
  return onlyComments ? name.trim() : name.trim().replace(/^['‘](.*)['’]$/, '$1');
}

/** An address in angle brackets, or in square ones as Outlook quotes it. */
function readEnclosed(token: Token | undefined): AddrSpec | Fault | undefined {
  if (token?.kind === 'bracket' && token.text.includes('@')) return readWithin(token);
  if (!token?.children) return undefined;
  const { children } = token;
  // RFC 5322 section 4.4: a source route is ignored.
  const routeEnd = children[0]?.text.startsWith('@')
    ? children.findIndex(({ kind }) => kind === 'colon')
    : -1;
  const repeatsAsLink =
    children.length > 1 && children.at(-1)?.children?.[0]?.text.match(/^mailto:/i);
  return readAddrSpec(children.slice(routeEnd + 1, repeatsAsLink ? -1 : undefined));
}

function readWithin({ text, from, to }: Token): AddrSpec | Fault {
  const tokens = tokenize(text);
  // Obsolete spacing is not read here, or faulty text could turn into an address by being quoted.
  const isSpaced = tokens.some((token, index) => index > 0 && tokens[index - 1]?.to !== token.from);
  if (isSpaced || tokens.some(({ kind }) => kind === 'comment')) {
    return fault('This is not a single address.');
  }
  const result = readAddrSpec(tokens);
  return result.kind === 'address' ? { ...result, from, to } : result;
}

function readBare(tokens: readonly Token[]): AddrSpec | Fault {
  const [first] = tokens;
  return tokens.length === 1 && first?.kind === 'quoted' ? readWithin(first) : readAddrSpec(tokens);
}

function faulty(tokens: readonly Token[]): Item {
  const stray = tokens.find(({ kind }) => kind === 'stray');
  const read = stray ? strayFault(stray.text) : readBare(tokens);
  const result = read.kind === 'invalid' ? read : fault('This is not a single address.');
  return { result, phrase: tokens, name: '', ...spanOf(tokens) };
}

/** Groups the tokens that touch; comments and enclosed addresses stand alone. */
function splitRuns(tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [];
  let touchAt = -1;
  for (const token of tokens) {
    const alone = token.kind === 'comment' || readEnclosed(token) !== undefined;
    if (!alone && token.from === touchAt) runs.at(-1)?.push(token);
    else runs.push([token]);
    touchAt = alone ? -1 : token.to;
  }
  return runs;
}

/** “Ana Lind ana@example.org” has a name; “ana lind@example.org” is a slip and must not be sent. */
function namesBareAddress(phrase: readonly Token[], address: string): boolean {
  if (phrase.some(({ kind, text }) => kind === 'stray' || text.includes('@'))) return false;
  if (phrase.length === 1 && phrase[0]?.kind === 'quoted') return true;
  const capitals = phrase.filter(
    ({ kind, text }) => kind === 'word' && /^[\p{Lu}\p{Lo}]/u.test(text),
  );
  return capitals.length > 1 && !/^\p{Lu}/u.test(address);
}

function looksLikeAddress({ kind, text }: Token): boolean {
  return kind === 'word' && /.@./.test(text);
}

function readSeveral(tokens: readonly Token[]): Item[] {
  const items: Item[] = [];
  const runs = splitRuns(tokens);
  let phrase: Token[] = [];
  let cut = 0;
  for (const [index, run] of runs.entries()) {
    const last = items.at(-1);
    if (run[0]?.kind === 'comment' && last && phrase.length === 0) {
      items[items.length - 1] = { ...last, name: last.name || readPhrase(run), to: run[0].to };
      continue;
    }
    const enclosed = readEnclosed(run[0]);
    const result = enclosed ?? readBare(run);
    if (!enclosed && (result.kind === 'invalid' || readEnclosed(runs[index + 1]?.[0]))) {
      for (const token of run) phrase.push(token);
      if (run.some(looksLikeAddress)) cut = phrase.length;
      continue;
    }
    // A faulty address is not the start of the next recipient's name.
    if (cut > 0 && (!enclosed || phrase[cut]?.kind === 'word')) {
      items.push(faulty(phrase.splice(0, cut)));
    }
    const whole = [...phrase, ...run];
    if (result.kind === 'invalid') {
      items.push({ ...faulty(whole), result });
    } else if (enclosed && phrase.some(({ kind }) => kind === 'stray')) {
      items.push(faulty(whole));
    } else if (enclosed || phrase.length === 0 || namesBareAddress(phrase, result.address)) {
      const name = readPhrase(phrase);
      const repeated = phrase[0]?.kind === 'word' && sameAddress(name, result.address);
      items.push({ result, phrase, name: repeated ? '' : name, ...spanOf(whole) });
    } else if (items.length > 0) {
      items.push(faulty(phrase), { result, phrase: [], name: '', ...spanOf(run) });
    } else {
      items.push(faulty(whole));
    }
    phrase = [];
    cut = 0;
  }
  if (phrase.length > 0) items.push(faulty(phrase));
  return items;
}

/** Reads the tokens between two separators. Spaces alone may still part several recipients. */
export function readCell(tokens: readonly Token[]): Item[] {
  const result = readBare(tokens);
  if (result.kind === 'invalid') return readSeveral(tokens);
  const outside = tokens.filter(({ from, to }) => to <= result.from || from >= result.to);
  return [{ result, phrase: [], name: readPhrase(outside), ...spanOf(tokens) }];
}
