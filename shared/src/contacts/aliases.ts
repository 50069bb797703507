import type { Mailbox } from '../address/mailbox';
import { mailboxesOf, parseAddressList } from '../address/parse-list';
import { addressKey } from '../identity/address-key';
import { MailError } from '../mail-error';
import { aliasKey, distinct, type Contact, type Group } from './contact';

/** By alias key. A name that several contacts have an equal claim to stands for none of them. */
export type AliasTable = ReadonlyMap<string, Contact | 'ambiguous'>;

export function aliasNames(contact: Contact): string[] {
  return [contact.nickname ?? '', contact.kind === 'group' ? contact.name : ''].filter(Boolean);
}

/** The user's own aliases hide the team's, and a group hides a person's nickname. */
function claim({ source, kind }: Contact): number {
  return (source === 'team' ? 0 : 2) + (kind === 'group' ? 1 : 0);
}

export function aliasTable(contacts: readonly Contact[]): AliasTable {
  const table = new Map<string, Contact | 'ambiguous'>();
  const claims = new Map<string, number>();
  for (const contact of contacts) {
    for (const key of aliasNames(contact).map(aliasKey)) {
      const held = claims.get(key) ?? -1;
      if (claim(contact) < held || table.get(key) === contact) continue;
      table.set(key, claim(contact) === held ? 'ambiguous' : contact);
      claims.set(key, claim(contact));
    }
  }
  return table;
}

function readMember(member: string, group: Group): Mailbox[] {
  const entries = parseAddressList(member);
  const faulty = entries.find((entry) => entry.kind === 'invalid');
  if (!faulty) return entries.flatMap(mailboxesOf);
  const cause = member.includes('@')
    ? `is not an address. ${faulty.reason}`
    : 'is neither an address nor an alias.';
  throw new MailError('alias-member', `“${member}” in the group “${group.name}” ${cause}`);
}

function loopError(path: readonly Group[], repeated: Group): MailError {
  const names = [...path.slice(path.indexOf(repeated)), repeated].map(({ name }) => name);
  return new MailError(
    'alias-loop',
    `The alias “${repeated.name}” contains itself: ${names.join(' → ')}.`,
  );
}

/** Each address once, in the order written. Throws on a loop or a member that cannot be read. */
function expandContact(table: AliasTable, contact: Contact): Mailbox[] {
  const found: Mailbox[][] = [];
  // A stack of our own, since a chain of aliases may be deeper than the call stack.
  const path: { group: Group; next: number }[] = [];
  const states = new Map<Group, 'open' | 'done'>();
  const enter = (each: Contact): void => {
    if (each.kind === 'person') {
      found.push(each.addresses.slice(0, 1).map((address) => ({ name: each.name, address })));
    } else if (!states.has(each)) {
      states.set(each, 'open');
      path.push({ group: each, next: 0 });
    } else if (states.get(each) === 'open') {
      const groups = path.map(({ group }) => group);
      throw loopError(groups, each);
    }
  };

  enter(contact);
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const member = step.group.members[step.next++];
    if (member === undefined) {
      states.set(step.group, 'done');
      path.pop();
      continue;
    }
    // An address always means itself, whatever an imported nickname claims.
    const target = member.includes('@') ? undefined : table.get(aliasKey(member));
    if (target === 'ambiguous') {
      throw new MailError(
        'alias-member',
        `“${member}” in the group “${step.group.name}” is the nickname of several contacts.`,
      );
    }
    if (target) enter(target);
    else found.push(readMember(member, step.group));
  }
  return distinct(found.flat(), ({ address }) => addressKey(address));
}

/** As `expandContact`, with the fault as a sentence. */
export function tryExpanding(table: AliasTable, contact: Contact): Mailbox[] | string {
  try {
    return expandContact(table, contact);
  } catch (error) {
    if (error instanceof MailError) return error.message;
    throw error;
  }
}

/** Undefined unless the name, in any letter case, is the alias of exactly one contact. */
export function expandAlias(contacts: readonly Contact[], name: string): Mailbox[] | undefined {
  if (name.includes('@')) return undefined;
  const table = aliasTable(contacts);
  const contact = table.get(aliasKey(name));
  return contact && contact !== 'ambiguous' ? expandContact(table, contact) : undefined;
}
