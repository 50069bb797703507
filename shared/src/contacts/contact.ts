import { formatMailbox } from '../address/format';
import type { Mailbox } from '../address/mailbox';
import { mailboxesIn } from '../address/parse-list';
import { addressKey } from '../identity/address-key';

interface Entry {
  readonly id: string;
  /** Empty for a person of whom only the address is known. */
  readonly name: string;
  /** Typed in an address field, it expands to this contact. So does a group's name. */
  readonly nickname?: string;
  /** Absent for a contact that the user made or imported. */
  readonly source?: 'learned' | 'team';
  readonly uses?: number;
  /** Milliseconds since 1970. */
  readonly lastUsed?: number;
}

export interface Person extends Entry {
  readonly kind: 'person';
  /** The preferred one comes first. */
  readonly addresses: readonly string[];
}

export interface Group extends Entry {
  readonly kind: 'group';
  /** Mailboxes as text, or the names of other aliases. */
  readonly members: readonly string[];
}

export type Contact = Person | Group;

export function aliasKey(name: string): string {
  return name.trim().normalize().toLowerCase();
}

/** The first of each set of items that have the same key. */
export function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

/** Gives back each wanted name, numbered if it has been given out or was taken from the start. */
export function uniqueNames(taken: Iterable<string> = []): (wanted: string) => string {
  const counts = new Map(Array.from(taken, (name) => [aliasKey(name), 1]));
  return (wanted) => {
    let count = counts.get(aliasKey(wanted)) ?? 1;
    let name = wanted;
    while (counts.has(aliasKey(name))) name = `${wanted}-${(count += 1)}`;
    counts.set(aliasKey(wanted), count).set(aliasKey(name), 1);
    return name;
  };
}

export function newPerson(name: string, addresses: readonly string[], nickname = ''): Person {
  return {
    id: `person:${addressKey(addresses[0] ?? '')}`,
    kind: 'person',
    name,
    ...(nickname && { nickname }),
    addresses: distinct(addresses, addressKey),
  };
}

export function newGroup(name: string, members: readonly string[], nickname = ''): Group {
  const id = `group:${aliasKey(name)}`;
  return { id, kind: 'group', name, ...(nickname && { nickname }), members };
}

function memberKey(member: string): string {
  const addresses = mailboxesIn(member).map(({ address }) => addressKey(address));
  return addresses.join() || aliasKey(member);
}

function keysOf(contact: Contact): string[] {
  return contact.kind === 'group'
    ? [`group:${aliasKey(contact.name)}`]
    : contact.addresses.map((address) => `person:${addressKey(address)}`);
}

/** What the user wrote outranks what the team shares, which outranks what was learned. */
function standing({ source }: Contact): number {
  return source ? { learned: 0, team: 1 }[source] : 2;
}

function combine(known: Contact, incoming: Contact): Contact {
  const [first, second] =
    standing(incoming) > standing(known) ? [incoming, known] : [known, incoming];
  const nickname = first.nickname ?? second.nickname;
  const uses = Math.max(known.uses ?? 0, incoming.uses ?? 0);
  const lastUsed = Math.max(known.lastUsed ?? 0, incoming.lastUsed ?? 0);
  const entry = {
    id: known.id,
    name: first.name || second.name,
    ...(nickname && { nickname }),
    ...(first.source && { source: first.source }),
    ...(uses > 0 && { uses }),
    ...(lastUsed > 0 && { lastUsed }),
  };
  const all = [first, second].flatMap((each) =>
    each.kind === 'group' ? each.members : each.addresses,
  );
  return known.kind === 'group'
    ? { ...entry, kind: 'group', members: distinct(all, memberKey) }
    : { ...entry, kind: 'person', addresses: distinct(all, addressKey) };
}

/** A person has one nickname and it stands for the first address. Any other is kept as a group. */
function spareAlias(known: Contact, incoming: Contact): Group | undefined {
  const { nickname, name, source } = incoming;
  if (!nickname || known.kind === 'group' || incoming.kind === 'group') return undefined;
  const [address = ''] = incoming.addresses;
  const fits = known.nickname
    ? aliasKey(known.nickname) === aliasKey(nickname)
    : standing(incoming) > standing(known) || keysOf(known)[0] === keysOf(incoming)[0];
  if (fits) return undefined;
  return { ...newGroup(nickname, [formatMailbox({ name, address })]), ...(source && { source }) };
}

/**
 * People are matched by address and groups by name. Known contacts keep their id and place, and
 * those that gain nothing from a match with `incoming` keep their content.
 */
export function mergeContacts(known: readonly Contact[], incoming: readonly Contact[]): Contact[] {
  const merged: (Contact | undefined)[] = [...known];
  const places = new Map(known.flatMap((each, place) => keysOf(each).map((key) => [key, place])));
  const uniqueId = uniqueNames(known.map(({ id }) => id));

  function add(contact: Contact): void {
    const matches = [...new Set(keysOf(contact).flatMap((key) => places.get(key) ?? []))];
    const isLearned = (place: number): boolean => merged[place]?.source === 'learned';
    const place = matches.find((each) => !isLearned(each)) ?? matches[0] ?? merged.length;
    const match = merged[place];
    // An address that belongs to another saved contact stays with that one.
    const isFree = (address: string): boolean => {
      const owner = places.get(`person:${addressKey(address)}`) ?? place;
      return owner === place || isLearned(owner);
    };
    const own =
      contact.kind === 'group'
        ? contact
        : { ...contact, addresses: contact.addresses.filter(isFree) };
    const spare = match && spareAlias(match, contact);
    let result = match
      ? combine(match, spare ? { ...own, nickname: undefined } : own)
      : { ...contact, id: uniqueId(contact.id) };
    for (const other of matches) {
      const learned = merged[other];
      if (!learned || other === place || !isLearned(other)) continue;
      result = combine(result, learned);
      merged[other] = undefined;
    }
    merged[place] = result;
    for (const key of keysOf(result)) places.set(key, place);
    if (spare) add(spare);
  }

  incoming.forEach(add);
  return merged.filter((contact) => contact !== undefined);
}

/** Counts one use for each contact among a message's recipients, and adds those who are new. */
export function learnContacts(
  known: readonly Contact[],
  mailboxes: readonly Mailbox[],
  now: number | Date,
): Contact[] {
  const learned = mailboxes.map(({ name, address }): Person => {
    return { ...newPerson(name === address ? '' : name, [address]), source: 'learned' };
  });
  const used = new Set(learned.flatMap(keysOf));
  return mergeContacts(known, learned).map((contact) =>
    keysOf(contact).some((key) => used.has(key))
      ? { ...contact, uses: (contact.uses ?? 0) + 1, lastUsed: Number(now) }
      : contact,
  );
}
