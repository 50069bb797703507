import { formatMailbox } from '../address/format';
import { addressKey } from '../identity/address-key';
import { aliasNames, aliasTable, tryExpanding, type AliasTable } from './aliases';
import { distinct, type Contact, type Group } from './contact';
import { searchWords } from './search-words';

export interface Suggestion {
  readonly title: string;
  readonly detail: string;
  /** What goes in the field: a mailbox, or a group's members. A faulty group gives its name. */
  readonly text: string;
  readonly isTeams?: boolean;
}

interface Candidate {
  readonly contact: Contact;
  /** Empty for a group. */
  readonly address: string;
  /** The search words of each alias, the name and the address, each field as `| words `. */
  readonly words: string;
  /** Where the aliases end in `words`. */
  readonly aliasesEnd: number;
  readonly letters: number;
  readonly weight: number;
  readonly frequency: number;
  readonly lastUsed: number;
}

export interface CompletionIndex {
  readonly candidates: readonly Candidate[];
  readonly aliases: AliasTable;
  /** Groups are expanded when first offered. */
  readonly expanded: Map<Group, Suggestion>;
}

const MONTH = 30 * 24 * 60 * 60 * 1000;
const MEMBERS_SHOWN = 3;
/** Use can lift a later word over a first word, but nothing over an exact alias or address. */
const MATCH = { exact: 100, start: 22, word: 20, inside: 1 };
const MOST_FOR_USE = 12;

/** One bit for each letter, which rules out most candidates before any text is searched. */
function letterBits(words: string): number {
  let bits = 0;
  for (let at = 0; at < words.length; at += 1) bits |= 1 << (words.charCodeAt(at) % 30);
  return bits;
}

function candidatesOf(contact: Contact): Candidate[] {
  const field = (text: string): string => `| ${searchWords(text)} `;
  const aliases = aliasNames(contact).map(field).join('');
  const name = field(contact.name);
  return (contact.kind === 'group' ? [''] : contact.addresses).map((address, place) => {
    // Joined, not added, so that the engine keeps one flat string to search.
    const words = [aliases, name, field(address), '|'].join('');
    return {
      contact,
      address,
      words,
      letters: letterBits(words),
      aliasesEnd: aliases.length,
      weight: (contact.source === 'learned' ? 0 : 0.5) - (place > 0 ? 0.25 : 0),
      frequency: Math.log2(1 + (contact.uses ?? 0)),
      lastUsed: contact.lastUsed ?? 0,
    };
  });
}

export function completionIndex(contacts: readonly Contact[]): CompletionIndex {
  const candidates = contacts.flatMap(candidatesOf);
  return { candidates, aliases: aliasTable(contacts), expanded: new Map() };
}

/** Scores how well a candidate matches; 0 if it does not, or cannot score more than `toBeat`. */
function matcher(typed: string): (candidate: Candidate, toBeat: number) => number {
  const [query, isAddress] = [searchWords(typed), typed.includes('@')];
  // The words of an address must keep their order.
  const terms = typed.split(/\s+/).flatMap((term) => {
    return term.includes('@') ? searchWords(term) : searchWords(term).split(' ');
  });
  const parts = [...new Set(terms)].filter(Boolean).sort((a, b) => b.length - a.length);
  const starts = parts.map((part) => ` ${part}`);
  const [start, whole] = [`| ${query}`, `| ${query} |`];
  // One Latin letter is inside almost every contact, but one ideograph is a name.
  const mayBeInside = query.length > 2 || /\P{ASCII}/u.test(query);
  const needed = mayBeInside ? parts : starts;
  const wanted = letterBits(query);
  return ({ words, letters, aliasesEnd }, toBeat) => {
    if ((letters & wanted) !== wanted) return 0;
    const isExact = isAddress
      ? words.endsWith(whole)
      : aliasesEnd > 0 && words.lastIndexOf(whole, aliasesEnd - 1) !== -1;
    if (isExact) return MATCH.exact;
    if (toBeat >= MATCH.start) return 0;
    if (toBeat >= MATCH.word) return words.includes(start) ? MATCH.start : 0;
    for (const part of needed) if (!words.includes(part)) return 0;
    if (words.includes(start)) return MATCH.start;
    return starts.every((part) => words.includes(part)) ? MATCH.word : MATCH.inside;
  };
}

function useScore({ weight, frequency, lastUsed }: Candidate, now: number): number {
  const months = Math.max(0, now - lastUsed) / MONTH;
  return weight + Math.min(MOST_FOR_USE, frequency * (0.5 + 1 / (1 + months)));
}

function suggestGroup(aliases: AliasTable, group: Group): Suggestion {
  const title = group.name;
  const members = tryExpanding(aliases, group);
  if (typeof members === 'string') return { title, detail: members, text: title };
  if (members.length === 0) return { title, detail: 'This group is empty.', text: title };
  const shown = members.slice(0, MEMBERS_SHOWN).map(({ name, address }) => name || address);
  const more = members.length - shown.length;
  return {
    title,
    detail: shown.join(', ') + (more > 0 ? ` and ${more} more` : ''),
    text: members.map((member) => formatMailbox(member)).join(', '),
  };
}

function suggest(index: CompletionIndex, { contact, address }: Candidate): Suggestion {
  if (contact.kind === 'person') {
    const { name } = contact;
    const text = formatMailbox({ name, address });
    return { title: name || address, detail: name ? address : '', text };
  }
  const suggestion = index.expanded.get(contact) ?? suggestGroup(index.aliases, contact);
  index.expanded.set(contact, suggestion);
  return suggestion;
}

/** The best matches first. Every typed word must occur, in any order, case or accent. */
export function complete(
  index: CompletionIndex,
  typed: string,
  now: number | Date,
  limit = 8,
): Suggestion[] {
  if (searchWords(typed) === '') return [];
  const match = matcher(typed);
  const time = Number(now);
  // Twice the limit, since the user and the team may both list an address.
  const room = limit * 2;
  const best: { candidate: Candidate; score: number }[] = [];
  let lowest = 0;
  for (const candidate of index.candidates) {
    const base = useScore(candidate, time);
    const quality = match(candidate, lowest - base);
    const score = quality + base;
    if (quality === 0 || score <= lowest) continue;
    best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { candidate, score });
    if (best.length > room) best.pop();
    lowest = best[room - 1]?.score ?? 0;
  }
  const candidates = best.map(({ candidate }) => candidate);
  return distinct(candidates, ({ address, contact }) =>
    address ? addressKey(address) : contact.id,
  )
    .slice(0, limit)
    .map((candidate) => ({
      ...suggest(index, candidate),
      ...(candidate.contact.source === 'team' && { isTeams: true }),
    }));
}
