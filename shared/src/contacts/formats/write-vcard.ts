import { onOneLine } from '../../address/mailbox';
import { utf8 } from '../../mime/bytes';
import { tryExpanding, type AliasTable } from '../aliases';
import type { Contact, Group, Person } from '../contact';

/** Holds a member as it was written, which MEMBER cannot: with its name, or as an alias. */
export const OWN_MEMBER = 'X-SEALWAX-MEMBER';
/** RFC 6350 section 3.2. */
const LINE_OCTETS = 75;

function escape(text: string): string {
  return onOneLine(text).replace(/[\\,;]/g, '\\$&');
}

function fold(line: string): string {
  let [folded, octets] = ['', 0];
  for (const character of line) {
    const size = character < '\x80' ? 1 : utf8(character).length;
    if (octets + size > LINE_OCTETS) [folded, octets] = [`${folded}\r\n `, 1];
    folded += character;
    octets += size;
  }
  return `${folded}\r\n`;
}

/** Version 3.0, which every address book reads, requires the parts of the name. */
function personLines({ name, addresses }: Person): string[] {
  const comma = name.indexOf(', ');
  const space = name.lastIndexOf(' ');
  const parts =
    comma === -1
      ? [name.slice(space + 1), name.slice(0, Math.max(0, space))]
      : [name.slice(0, comma), name.slice(comma + 2)];
  return [
    `N:${parts.map(escape).join(';')};;;`,
    ...addresses.map((each, place) => `EMAIL;TYPE=INTERNET${place ? '' : ',PREF'}:${escape(each)}`),
  ];
}

function groupLines(group: Group, aliases: AliasTable): string[] {
  const expanded = tryExpanding(aliases, group);
  const uris = (typeof expanded === 'string' ? [] : expanded).map(({ address }) =>
    encodeURIComponent(address).replaceAll('%40', '@'),
  );
  return [
    'KIND:group',
    ...uris.map((uri) => `MEMBER:mailto:${uri}`),
    ...group.members.map((member) => `${OWN_MEMBER}:${escape(member)}`),
  ];
}

export function writeCard(contact: Contact, aliases: AliasTable): string {
  const isGroup = contact.kind === 'group';
  const lines = [
    'BEGIN:VCARD',
    `VERSION:${isGroup ? '4.0' : '3.0'}`,
    `FN:${escape(contact.name || (isGroup ? '' : (contact.addresses[0] ?? '')))}`,
    ...(contact.nickname ? [`NICKNAME:${escape(contact.nickname)}`] : []),
    ...(isGroup ? groupLines(contact, aliases) : personLines(contact)),
    'END:VCARD',
  ];
  return lines.map(fold).join('');
}
