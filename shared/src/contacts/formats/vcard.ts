import { formatMailbox } from '../../address/format';
import { mailboxesIn } from '../../address/parse-list';
import { newGroup, type Contact } from '../contact';
import { addPerson, cleanName, joinName, noFindings, type Findings } from './findings';
import { readProperties, type Property } from './vcard-lines';
import { OWN_MEMBER } from './write-vcard';

const KIND = ['KIND', 'X-ADDRESSBOOKSERVER-KIND'];
const MEMBER = ['MEMBER', 'X-ADDRESSBOOKSERVER-MEMBER'];
const WANTED = new Set([
  ...['BEGIN', 'END', 'AGENT', 'FN', 'N', 'ORG', 'NICKNAME', 'EMAIL', 'UID', OWN_MEMBER],
  ...KIND,
  ...MEMBER,
]);

interface Card {
  readonly line: number;
  readonly properties: Property[];
}

function splitCards(properties: readonly Property[], warnings: string[]): Card[] {
  const cards: Card[] = [];
  let open: Card[] = [];
  const warnIfOpen = (): void => {
    if (open[0]) warnings.push(`The card on line ${open[0].line} has no end, and may be cut off.`);
  };
  for (const [index, property] of properties.entries()) {
    const { name, value, line } = property;
    const isCard = /^\s*VCARD/i.test(value);
    if (name === 'BEGIN' && isCard) {
      const card = { line, properties: [] };
      const before = properties[index - 1];
      // Version 2.1 nests the card of a person's assistant.
      if (before?.name !== 'AGENT' || before.value.trim() !== '') {
        warnIfOpen();
        open = [];
      }
      open.push(card);
      cards.push(card);
    } else if (name === 'END' && isCard) open.pop();
    else open.at(-1)?.properties.push(property);
  }
  warnIfOpen();
  return cards;
}

/** RFC 6350 section 3.4. */
function unescape(value: string): string {
  return cleanName(value.replace(/\\([\\,;:"nN])/g, (_, mark: string) => mark.replace(/n/i, ' ')));
}

function components(value: string, separator: ';' | ','): string[] {
  const parts = [''];
  for (const [piece] of value.matchAll(/\\.?|[;,]|[^\\;,]+/gs)) {
    parts.push(piece === separator ? '' : (parts.pop() ?? '') + piece);
  }
  return parts.map(unescape);
}

function valuesOf({ properties }: Card, ...names: string[]): string[] {
  const found = properties.filter(({ name }) => names.includes(name));
  return found.map(({ value }) => value).filter((value) => value.trim() !== '');
}

function nameOf(card: Card): string {
  const parts = (name: string): string[] => components(valuesOf(card, name)[0] ?? '', ';');
  const [family, given, middle] = parts('N');
  const formatted = unescape(valuesOf(card, 'FN')[0] ?? '');
  return formatted || joinName([given, middle, family]) || joinName([parts('ORG')[0]]);
}

function nicknameOf(card: Card): string {
  return components(valuesOf(card, 'NICKNAME')[0] ?? '', ',')[0] ?? '';
}

/** RFC 6350 section 5.3 numbers preferences from 1; older versions only mark one. */
function preference({ parameters }: Property): number {
  const marked = /[;=,"]PREF\b(?:="?(\d+))?/.exec(parameters);
  return marked ? Number(marked[1] ?? 1) : 101;
}

function addressesOf({ properties }: Card): string[] {
  return properties
    .filter(({ name }) => name === 'EMAIL')
    .sort((a, b) => preference(a) - preference(b))
    .map(({ value }) => unescape(value));
}

function isGroup(card: Card): boolean {
  return valuesOf(card, ...KIND).some((kind) => /^\s*group/i.test(kind));
}

function uidKey(uid: string): string {
  return unescape(uid)
    .toLowerCase()
    .replace(/^urn:uuid:/, '');
}

function readGroup(card: Card, byUid: ReadonlyMap<string, Card>, findings: Findings): Contact {
  const name = nameOf(card) || 'Unnamed group';
  const resolve = (uri: string): string[] => {
    const target = byUid.get(uidKey(uri));
    if (target && isGroup(target)) return [nameOf(target)];
    const [mailbox] = (target ? addressesOf(target) : [unescape(uri)]).flatMap(mailboxesIn);
    if (mailbox && (target || !/^\s*(?!mailto:)[a-z]+:/i.test(uri))) {
      return [formatMailbox(target ? { ...mailbox, name: nameOf(target) } : mailbox)];
    }
    const who = target ? nameOf(target) : unescape(uri);
    const reason = `“${who}” in the group “${name}” has no email address in this file.`;
    findings.skipped.push({ line: card.line, reason });
    return [];
  };
  const own = valuesOf(card, OWN_MEMBER).map(unescape);
  const members = own.length > 0 ? own : valuesOf(card, ...MEMBER).flatMap(resolve);
  // A mailing list may have an address of its own in place of members.
  return newGroup(name, members.length > 0 ? members : addressesOf(card), nicknameOf(card));
}

/** Versions 2.1, 3.0 (RFC 2426) and 4.0 (RFC 6350), and Apple's groups. */
export async function readVCards(bytes: Uint8Array): Promise<Findings> {
  const findings = noFindings();
  const properties = await readProperties(bytes, WANTED, findings.warnings);
  const cards = splitCards(properties, findings.warnings);
  const byUid = new Map(
    cards.flatMap((card) => valuesOf(card, 'UID').map((uid) => [uidKey(uid), card])),
  );
  for (const card of cards) {
    if (isGroup(card)) {
      findings.contacts.push(readGroup(card, byUid, findings));
    } else {
      const [name, nickname, addresses] = [nameOf(card), nicknameOf(card), addressesOf(card)];
      addPerson(findings, { line: card.line, name, nickname, addresses });
    }
  }
  return findings;
}
