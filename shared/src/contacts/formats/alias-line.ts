import { formatMailbox } from '../../address/format';
import { mailboxesOf, parseAddressList } from '../../address/parse-list';

export interface AliasLine {
  readonly name: string;
  readonly members: string[];
  /** Whether it uses syntax that mutt has and mail(1) has not. */
  readonly isMutt: boolean;
}

interface Token {
  readonly kind: 'word' | 'quoted' | 'comma';
  /** As written, with the space before it. */
  readonly raw: string;
  readonly text: string;
}

// A quote that is never closed runs to the end, so no stretch is searched twice.
const TOKEN =
  /\s*(?:(,)|\\"((?:[^\\]|\\[^"])*)(?:\\")?|"((?:[^"\\]|\\.?)*)"?|“([^”]*)”?|'([^']*)'(?![^\s,])|(\([^()]*\)|[^\s,]+))/gy;

function unescape(text: string): string {
  return text.replace(/\\(["'\\#;$`])/g, '$1');
}

function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (const [raw, comma, escaped, double, curly, single, word] of text.matchAll(TOKEN)) {
    if (word?.startsWith('#')) break;
    const quoted = single ?? escaped ?? double ?? curly;
    const kind = comma ? 'comma' : quoted === undefined ? 'word' : 'quoted';
    tokens.push({ kind, raw, text: single ?? unescape(quoted ?? word ?? '') });
  }
  return tokens;
}

/** mutt separates members with commas alone, so several words may make one mailbox. */
function joinPhrases(tokens: readonly Token[]): string[] {
  const members = [''];
  let isComplete = false;
  for (const [index, { kind, raw, text }] of tokens.entries()) {
    const isName = kind === 'quoted' && tokens[index + 1]?.text.startsWith('<') === true;
    const isWhole = kind === 'quoted' && text.includes('@') && (!isName || text.endsWith('>'));
    if (kind === 'comma' || isWhole || (isComplete && !text.startsWith('('))) {
      members.push('');
      isComplete = false;
    }
    if (kind === 'comma') continue;
    const piece = isWhole ? text : /^\s*"/.test(raw) ? raw : unescape(raw);
    members.push((members.pop() ?? '') + piece);
    isComplete ||= isWhole || (kind === 'word' && /^[^(].*@/.test(text));
  }
  return members;
}

function readMember(text: string): string[] {
  if (!text.includes('@')) return text.split(',');
  const entries = parseAddressList(text);
  return entries.flatMap((entry) =>
    entry.kind === 'invalid' ? [entry.text] : mailboxesOf(entry).map((each) => formatMailbox(each)),
  );
}

/** Reads what follows the word `alias`. */
export function readAliasLine(text: string): AliasLine {
  const tokens = tokenize(text);
  let start = 0;
  while (tokens[start]?.text === '-group') start += 2;
  const rest = tokens.slice(start + 1);
  const hasPhrases = rest.some(({ kind, text }) => kind === 'word' && /^\(|</.test(text));
  const members = hasPhrases ? joinPhrases(rest) : rest.map((token) => token.text);
  return {
    name: tokens[start]?.text ?? '',
    members: members
      .flatMap(readMember)
      .map((member) => member.trim())
      .filter(Boolean),
    isMutt: hasPhrases || start > 0,
  };
}
