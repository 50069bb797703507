import { formatMailbox } from '../address/format';
import { onOneLine, quote } from '../address/mailbox';
import { aliasNames, aliasTable } from './aliases';
import { aliasKey, uniqueNames, type Contact } from './contact';
import { writeNote } from './formats/alias-note';
import { writeCard } from './formats/write-vcard';
import { searchWords } from './search-words';

const ALIAS_WORD = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.+-]*$/u;

/** People as vCard 3.0, and groups as 4.0, which is the first version to have them. */
export function toVCard(contacts: readonly Contact[]): string {
  const aliases = aliasTable(contacts);
  return contacts.map((contact) => writeCard(contact, aliases)).join('');
}

/** Every contact needs an alias of one word, and no two the same. */
function aliasWords(contacts: readonly Contact[]): Map<Contact, string> {
  const table = aliasTable(contacts);
  const unique = uniqueNames(table.keys());
  return new Map(
    contacts.map((contact) => {
      const [own = ''] = aliasNames(contact);
      if (ALIAS_WORD.test(own) && table.get(aliasKey(own)) === contact) return [contact, own];
      const address = contact.kind === 'person' ? contact.addresses[0] : '';
      const words = searchWords(contact.name) || searchWords(address ?? '') || 'contact';
      return [contact, unique(words.replaceAll(' ', '-'))];
    }),
  );
}

function noteFor(contact: Contact, word: string): string | undefined {
  const { nickname = '', name } = contact;
  if (contact.kind === 'person') {
    const also = contact.addresses.slice(1);
    if (also.length > 0) return writeNote({ nickname, also });
    return word === nickname ? undefined : writeNote({ nickname });
  }
  const isPlain = word === name && !nickname && contact.members.length > 1;
  return isPlain ? undefined : writeNote({ group: name, nickname });
}

/** One alias for each contact. What the format has no place for goes in comments. */
export function toMailrc(contacts: readonly Contact[]): string {
  const table = aliasTable(contacts);
  const words = aliasWords(contacts);
  const writeMember = (member: string): string => {
    const target = member.includes('@') ? undefined : table.get(aliasKey(member));
    const word = typeof target === 'object' ? words.get(target) : undefined;
    const text = word && aliasKey(word) !== aliasKey(member) ? word : onOneLine(member);
    return /^[\w.+@-]+$/.test(text) ? text : quote(text);
  };
  return [...words]
    .flatMap(([contact, word]) => {
      const { name } = contact;
      const members =
        contact.kind === 'group'
          ? contact.members
          : contact.addresses.slice(0, 1).map((address) => formatMailbox({ name, address }));
      return [noteFor(contact, word) ?? [], ['alias', word, ...members.map(writeMember)].join(' ')];
    })
    .flat()
    .map((line) => `${line}\n`)
    .join('');
}
