import { mailboxesIn } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeaders } from '../draft/headers';
import { isResend, recipientHeaders } from '../draft/kind';
import { addressKey } from '../identity/address-key';
import type { Original } from '../read/original';
import type { Condition, Rule } from './rule';

type Headed = Pick<Original, 'headers'>;

/** `*` stands for any text. Taking each piece at its first place needs no backtracking. */
function matchesWildcard(pattern: string, text: string): boolean {
  const [first = '', ...pieces] = pattern.split('*');
  const last = pieces.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let offset = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, offset);
    if (found === -1) return false;
    offset = found + piece.length;
  }
  return text.slice(offset).endsWith(last);
}

function folded(text: string): string {
  return text.normalize().toLowerCase();
}

function words(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}

/** A domain alone stands for everyone there. A pasted name beside an address is left out. */
function recipientPatterns(text: string): string[] {
  return words(text.replace(/(?:^|(?<=[,;]))\s?(?:"[^"]*"\s?|[^,;<>"]*)<([^<>]*)>/g, ' $1 ')).map(
    (word) => addressKey(word.includes('@') ? word.replace(/^@/, '*@') : `*@${word}`),
  );
}

export function recipientAddresses(draft: Draft): string[] {
  return recipientHeaders(draft)
    .flatMap((name) => getHeaders(draft.headers, name))
    .flatMap(mailboxesIn)
    .map(({ address }) => address);
}

function anyMatches(patterns: readonly string[], texts: readonly string[]): boolean {
  return patterns.some((pattern) => texts.some((text) => matchesWildcard(pattern, text)));
}

function holds(condition: Condition, draft: Draft, original?: Headed): boolean {
  const pattern = folded(condition.pattern.trim());
  switch (condition.kind) {
    case 'recipient':
      return anyMatches(recipientPatterns(pattern), recipientAddresses(draft).map(addressKey));
    case 'newsgroup':
      return anyMatches(
        words(pattern),
        getHeaders(draft.headers, 'Newsgroups').map(folded).flatMap(words),
      );
    case 'header':
      return anyMatches(
        [`*${pattern}*`],
        getHeaders(original?.headers ?? [], condition.name).map(folded),
      );
  }
}

/** A resent message is someone else's and goes on unchanged, so no rule acts on it. */
export function matchingRules(rules: readonly Rule[], draft: Draft, original?: Headed): Rule[] {
  if (isResend(draft)) return [];
  return rules.filter(({ enabled, condition }) => enabled && holds(condition, draft, original));
}
