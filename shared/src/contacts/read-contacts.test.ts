import { expect, test } from 'vitest';
import { utf8 } from '../mime/bytes';
import { expandAlias } from './aliases';
import { readContacts } from './read-contacts';

const read = (file: string | Uint8Array) =>
  readContacts(typeof file === 'string' ? utf8(file) : file);
const people = async (file: string | Uint8Array) =>
  (await read(file)).contacts.map((each) => [
    each.name,
    ...(each.kind === 'person' ? each.addresses : each.members),
  ]);
const card = (...lines: string[]) => ['BEGIN:VCARD', ...lines, 'END:VCARD', ''].join('\r\n');
const Z = 'z@example.org';
const ZOE = [['Zoë Bär', Z]];

const FILES = {
  Google: `First Name,Middle Name,Last Name,Notes,E-mail 1 - Label,E-mail 1 - Value\nZoë,,Bär,"ask\nb@example.org",* Home,${Z}`,
  'older Google': `Name,Given Name,Family Name,E-mail 1 - Type,E-mail 1 - Value\nZoë Bär,Z,B,*,${Z}`,
  Exchange: `First Name,Last Name,E-mail Address,E-mail Display Name\nZoë,Bär,/o=Org/cn=z,Zoë (${Z})`,
  Thunderbird: `First Name,Last Name,Display Name,Primary Email,Secondary Email\n,,Zoë Bär,${Z},`,
  German: `sep=;\nNAME;VORNAME;E-MAIL-ADRESSE\nBär;Zoë;${Z}`,
  French: `Nom\tPrénom\tAdresse de messagerie\nBär\tZoë\t${Z}`,
  Spanish: `Apellidos;Nombre;Correo electrónico\nBär;Zoë;${Z}`,
  Italian: `Cognome,Nome,Indirizzo posta elettronica\nBär,Zoë,${Z}`,
  Dutch: `Achternaam,Voornaam,E-mailadres\nBär,Zoë,${Z}`,
  Portuguese: `Apelido,Nome,Endereço de correio eletrónico\nBär,Zoë,${Z}`,
  'unknown headings': `Jina,Barua pepe\nZoë Bär,${Z}`,
  'no headings': `7;Zoë;Bär;${Z}`,
  'a title and empty rows': `Email list, 2026\n\n;;\n name ; e_mail \n;\n Zoë Bär ; ${Z} \n\n`,
  'a title with an address': `Contacts of me@example.org\nName,Email\nZoë Bär,${Z}`,
  'a title and no headings': `Email list\nZoë Bär,${Z}`,
  'a list': `Zoë Bär <${Z}>\n`,
  vCard: card('VERSION:3.0', 'fn:Zoë Bär', 'item1.email;type="a:b":z@exa', ' mple.org'),
  'vCard 2.1': card(
    'VERSION:2.1',
    'N;CHARSET=ISO-8859-1;QUOTED-PRINTABLE:B=E4r;=',
    'Zo=EB',
    `EMAIL:${Z}`,
  ),
  'vCard with a charset': card('VERSION:2.1', 'FN;CHARSET=Windows-1252:Zoë', ' Bär', `EMAIL:${Z}`),
  mailrc: `set ask\nalias zoe \\\n  "Zoë Bär <${Z}>" # note`,
  mutt: `alias -group friends zoe Zoë Bär <${Z}>`,
};

test.each(Object.entries(FILES))('reads %s however it was saved', async (_, text) => {
  const forms = [
    text,
    `\uFEFF${text}`,
    text.replace(/\r?\n/g, '\r'),
    text.replace(/\r?\n/g, '\r\n'),
    Buffer.from(text, 'latin1'),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ];
  for (const form of forms) expect(await people(form)).toEqual(ZOE);
});

test('splits Google’s multiple values, and reports what it leaves out by line', async () => {
  const file = `Name,Email\n"A\nSmith",a@example.org ::: b@example.org\nBo,\nCy,cy@\n"Di,di@example.org\nEd,ed@example.org`;
  expect(await people(file)).toEqual([
    ['A Smith', 'a@example.org', 'b@example.org'],
    ['Di', 'di@example.org'],
    ['Ed', 'ed@example.org'],
  ]);
  expect((await read(file)).skipped).toEqual([
    { line: 4, reason: '“Bo” has no email address.' },
    { line: 5, reason: '“cy@” is not an address. The domain after the @ is missing.' },
  ]);
});

test('does not take a table for aliases', async () => {
  expect((await read(`A J Smith,${Z}\nGroup Leader One,b@example.org`)).format).toBe('csv');
  expect((await read(`Alias\tName\tEmail\nz\tZoë\t${Z}`)).format).toBe('csv');
});

test('a mailbox in one cell does not turn a table into a list', async () => {
  expect(await people(`Zoë;Bär;${Z}\nBo;Ek;<b@example.org>`)).toEqual([
    ...ZOE,
    ['Bo Ek', 'b@example.org'],
  ]);
});

test('joins a vCard line that was folded inside a character', async () => {
  const file = Buffer.from(card('FN:Zo\xc3', ' \xab B\xc3\xa4r', `EMAIL:${Z}`), 'latin1');
  expect(await people(file)).toEqual(ZOE);
});

test('puts the preferred address first, and keeps a card that was cut off', async () => {
  const file = `BEGIN:VCARD\nORG:Acme;Sales\nEMAIL:b@example.org\nEMAIL;PREF=1:${Z}`;
  expect(await people(file)).toEqual([['Acme', Z, 'b@example.org']]);
  expect((await read(file)).warnings).toEqual([
    'The card on line 1 has no end, and may be cut off.',
  ]);
});

test.each(['', 'X-ADDRESSBOOKSERVER-'])(
  'resolves the members of a %sKIND group',
  async (prefix) => {
    const members = ['urn:uuid:AB', 'mailto:b@example.org', 'urn:uuid:gone'].map(
      (uri) => `${prefix}MEMBER:${uri}`,
    );
    const file =
      card('FN:Club', `${prefix}KIND:group`, ...members) +
      card('UID:ab', 'FN:Zoë Bär', `EMAIL:${Z}`);
    expect(await people(file)).toEqual([['Club', `Zoë Bär <${Z}>`, 'b@example.org'], ...ZOE]);
    expect((await read(file)).skipped).toHaveLength(1);
  },
);

test.each([
  String.raw`\"Lind, Ana\" <a@example.org>, bo`,
  `"Lind, Ana" <a@example.org>, o'b@example.org`,
  `a@example.org (Lind, Ana), bo`,
  `a@example.org (Lind, Ana) bo`,
  `"Lind, Ana <a@example.org>" <o'b@example.org>`,
  `“Lind, Ana <a@example.org>” bo`,
  `'"Lind, Ana" <a@example.org>' o'b@example.org`,
  `"a@example.org (Lind, Ana)" "bo, bo"`,
])('reads the members %s', async (members) => {
  const { contacts } = await read(`alias team ${members}\nalias bo o'b@example.org`);
  expect(expandAlias(contacts, 'team')).toMatchObject([
    { name: 'Lind, Ana', address: 'a@example.org' },
    { address: "o'b@example.org" },
  ]);
});

test('warns of replaced aliases, unknown members and loops', async () => {
  const { warnings, skipped } = await read(`alias a ${Z}\nalias a b root\nalias b a\nsource more`);
  expect(warnings.join('\n')).toMatch(/Line 2 replaces.*\n“root”.*\n.*a → b → a/);
  expect(skipped).toMatchObject([{ line: 4 }]);
});

test.each([
  ['\n', 'is empty'],
  ['PK\x03\x04@', 'Save it as CSV'],
  ['dn: cn=Z\nmail: z@example.org', 'LDIF'],
  ['Dear diary', 'no email address'],
])('names the cause when %j is no address book', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

test('a stray byte harms only the name that it is in', async () => {
  const file = Buffer.concat([
    utf8(`Name,Email\nZoë Bär,${Z}\nÅsa Ö\0`),
    Buffer.of(0xff),
    utf8(',b@example.org'),
  ]);
  expect(await people(file)).toEqual([...ZOE, ['Åsa Ö \uFFFD', 'b@example.org']]);
  expect((await read(file)).warnings).toHaveLength(1);
});
