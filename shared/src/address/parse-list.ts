import type { Range } from '../mail-error';
import { isAddressHeader, onOneLine, type Mailbox } from './mailbox';
import { readPhrase, type Item } from './read-cell';
import { readRows } from './read-rows';
import { spanOf, tokenize, type Token } from './tokens';

export type ListEntry = Range &
  (
    | { readonly kind: 'mailbox'; readonly mailbox: Mailbox }
    | { readonly kind: 'group'; readonly name: string; readonly members: Mailbox[] }
    | { readonly kind: 'invalid'; readonly text: string; readonly reason: string }
  );

/** A stretch of the list. With a label, it is the inside of a group (RFC 5322 section 3.4). */
interface Section {
  /** The group's name and its colon. */
  readonly label: readonly Token[];
  readonly tokens: Token[];
  end?: Token;
}

function isNamePart(token: Token | undefined): boolean {
  if (token?.kind === 'word') return !token.text.includes('@');
  return token?.kind === 'quoted' || token?.kind === 'comment';
}

function splitSections(tokens: readonly Token[]): Section[] {
  let section: Section = { label: [], tokens: [] };
  const sections = [section];
  const begin = (label: readonly Token[]): void => {
    section = { label, tokens: [] };
    sections.push(section);
  };
  for (const token of tokens) {
    if (token.kind === 'colon' && isNamePart(section.tokens.at(-1))) {
      const start = section.tokens.findLastIndex((before) => !isNamePart(before)) + 1;
      const name = section.tokens.splice(start);
      // “Cc:” was copied along with the header's value, and is no group.
      const isHeaderName = name[0]?.kind === 'word' && isAddressHeader(readPhrase(name));
      begin(isHeaderName ? [] : [...name, token]);
    } else if (token.kind === 'semicolon' && section.label.length > 0) {
      section.end = token;
      begin([]);
    } else if (token.kind === 'comment' && section.tokens.length === 0 && sections.at(-2)?.end) {
      if (token.text.includes('@')) section.tokens.push(token);
    } else {
      section.tokens.push(token);
    }
  }
  return sections;
}

function invalidEntry(source: string, { from, to }: Range, reason: string): ListEntry {
  return { kind: 'invalid', text: onOneLine(source.slice(from, to)), reason, from, to };
}

function toEntry(source: string, item: Item): ListEntry {
  const { result, name, phrase, from, to } = item;
  if (result.kind === 'address') {
    return { kind: 'mailbox', mailbox: { name, address: result.address }, from, to };
  }
  // Quotes are how formatAddressList keeps faulty text apart from its neighbours.
  const quoted = phrase.length === 1 && phrase[0]?.kind === 'quoted' ? readPhrase(phrase) : '';
  if (quoted.trim() === '') return invalidEntry(source, item, result.reason);
  const inner = parseAddressList(quoted).find((entry) => entry.kind === 'invalid');
  return { kind: 'invalid', text: quoted, reason: (inner ?? result).reason, from, to };
}

function readSection(source: string, { label, tokens, end }: Section): ListEntry[] {
  const isEmptyGroup = label.length > 0 && tokens.every(({ kind }) => kind === 'comment');
  const entries = isEmptyGroup ? [] : readRows(tokens).map((item) => toEntry(source, item));
  if (label.length === 0) return entries;

  const range = { from: spanOf(label).from, to: (end ?? entries.at(-1) ?? spanOf(label)).to };
  const faulty = entries.find((entry) => entry.kind === 'invalid');
  if (!end && (faulty || entries.length === 0)) {
    return [invalidEntry(source, spanOf(label), 'A group must end with a semicolon.'), ...entries];
  }
  if (faulty) {
    return [invalidEntry(source, range, `“${faulty.text}” is in this group. ${faulty.reason}`)];
  }
  const name = readPhrase(label.slice(0, -1));
  return [{ kind: 'group', name, members: entries.flatMap(mailboxesOf), ...range }];
}

/**
 * Reads an address header, or a list as people paste it. What cannot be read is kept as an invalid
 * entry. Encoded words are left as they are.
 */
export function parseAddressList(text: string): ListEntry[] {
  return splitSections(tokenize(text)).flatMap((section) => readSection(text, section));
}

export function mailboxesOf(entry: ListEntry): Mailbox[] {
  if (entry.kind === 'invalid') return [];
  return entry.kind === 'group' ? entry.members : [entry.mailbox];
}

/** The readable mailboxes, with groups flattened. */
export function mailboxesIn(text: string): Mailbox[] {
  return parseAddressList(text).flatMap(mailboxesOf);
}

/** Whether the text ends inside an open quote, comment, bracket or group. */
export function isIncomplete(text: string): boolean {
  const tokens = tokenize(text);
  return (
    tokens.some((token) => token.kind === 'stray' && /["“„«(（[<＜]/.test(token.text)) ||
    splitSections(tokens).at(-1)?.label.length !== 0
  );
}
