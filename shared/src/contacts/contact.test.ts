import { expect, test } from 'vitest';
import { expandAlias } from './aliases';
import { complete, completionIndex } from './completion';
import { learnContacts, mergeContacts, newGroup, newPerson, type Contact } from './contact';

const NOW = Date.UTC(2026, 0, 1);
const ana = newPerson('Ana Lind', ['ana@example.org', 'al@work.example'], 'ana');
const addresses = (contacts: Contact[], name: string) =>
  expandAlias(contacts, name)?.map(({ address }) => address);
const titles = (contacts: Contact[], typed: string) =>
  complete(completionIndex(contacts), typed, NOW).map(({ title }) => title);

test('merging doubles no person, address, group or member', () => {
  const known = [ana, newGroup('Team', ['ana', 'Bo <bo@example.org>'])];
  const incoming = [
    newPerson('A. Lind', ['AL@work.example', 'new@example.org']),
    newGroup('team', ['ANA', 'bo@example.org', 'cy@example.org']),
  ];
  const merged = mergeContacts(known, incoming);
  expect(merged).toEqual([
    { ...ana, addresses: [...ana.addresses, 'new@example.org'] },
    newGroup('Team', ['ana', 'Bo <bo@example.org>', 'cy@example.org']),
  ]);
  expect(mergeContacts(merged, incoming)).toEqual(merged);
});

test('an import takes over the learned contacts of its addresses and keeps their use', () => {
  const sent = ana.addresses.map((address) => ({ name: 'a', address }));
  const merged = mergeContacts(learnContacts([], sent, NOW), [ana]);
  expect(merged).toEqual([{ ...ana, uses: 1, lastUsed: NOW }]);
});

test('a second alias of a person still expands to its own address', () => {
  const merged = mergeContacts([ana], [newPerson('', ['al@work.example'], 'work')]);
  expect(addresses(merged, 'work')).toEqual(['al@work.example']);
  expect(addresses(merged, 'ana')).toEqual(['ana@example.org']);
});

test('a message counts once for a contact, and does not rename it', () => {
  const sent = ana.addresses.map((address) => ({ name: 'x', address }));
  expect(learnContacts([ana], sent, NOW)).toEqual([{ ...ana, uses: 1, lastUsed: NOW }]);
});

test('aliases nest in any case, and give each address once', () => {
  const groups = [newGroup('all', ['Pair', 'ANA']), newGroup('pair', ['ana', 'bo@example.org'])];
  expect(addresses([ana, ...groups], 'ALL')).toEqual(['ana@example.org', 'bo@example.org']);
});

test('a loop and an unknown member are named', () => {
  const groups = [newGroup('a', ['b']), newGroup('b', ['c']), newGroup('c', ['b'])];
  expect(() => expandAlias(groups, 'a')).toThrow('b → c → b');
  expect(() => expandAlias(groups.slice(0, 2), 'a')).toThrow('“c” in the group “b”');
});

test('a deep chain of doubled aliases expands', () => {
  const chain = Array.from({ length: 20_000 }, (_, n) =>
    newGroup(`g${n}`, [`g${n + 1}`, `g${n + 1}`]),
  );
  expect(addresses([...chain, newGroup('g20000', ['z@example.org'])], 'g0')).toHaveLength(1);
});

test('a shared nickname, or one that is an address, never picks a recipient', () => {
  expect(addresses([ana, newPerson('', ['b@example.org'], 'Ana')], 'ana')).toBeUndefined();
  const thief = newPerson('', ['thief@example.org'], 'bo@example.org');
  expect(addresses([thief, newGroup('g', ['bo@example.org'])], 'g')).toEqual(['bo@example.org']);
});

test.each([
  ['zoe', 'Zoë Müller'],
  ['MULL zo', 'Zoë Müller'],
  ['lukasz so', 'Łukasz Sørensen'],
  ['obri', 'Pat O’Brien'],
  ['太郎', '山田太郎'],
  ['x@exa', 'Someone'],
])('“%s” completes to %s', (typed, name) => {
  expect(titles([ana, newPerson(name, ['x@example.org'])], typed)).toEqual([name]);
});

test('an exact alias comes first, then frequent and recent use', () => {
  const used = (name: string, uses: number, lastUsed: number) => {
    return { ...newPerson(name, [`${name}@example.org`]), uses, lastUsed };
  };
  const contacts = [
    used('Joana', 99, NOW),
    used('Anais', 0, 0),
    used('Anabel', 9, 0),
    used('Anand', 9, NOW),
    ana,
  ];
  expect(titles(contacts, 'ana')).toEqual([
    'Ana Lind',
    'Ana Lind',
    'Anand',
    'Anabel',
    'Anais',
    'Joana',
  ]);
});

test('a group completes to its members, and a name stays one name', () => {
  const contacts = [
    newPerson('Bo, x@evil.example\nBcc:', ['bo@example.org'], 'bo'),
    newGroup('team', ['bo']),
    newGroup('tease', ['tease']),
  ];
  expect(complete(completionIndex(contacts), 'tea', NOW)).toMatchObject([
    { text: '"Bo, x@evil.example Bcc:" <bo@example.org>' },
    { text: 'tease', detail: 'The alias “tease” contains itself: tease → tease.' },
  ]);
});

test('the best matches are found behind a full list of lesser ones', () => {
  const many = Array.from({ length: 40 }, (_, n) => newPerson(`Bo Ana${n}`, [`b${n}@example.org`]));
  const best = [newPerson('Anand', ['d@example.org']), newPerson('X', ['x@example.org'], 'ana')];
  expect(titles([...many, ...best], 'ana')).toEqual([
    'X',
    'Anand',
    ...many.slice(0, 6).map(({ name }) => name),
  ]);
});
