import { mailboxesIn } from '../address/parse-list';
import { MailError } from '../mail-error';
import { decodeTextFile } from '../read/decode-text-file';
import { aliasTable, tryExpanding } from './aliases';
import { aliasKey, newGroup, uniqueNames, type Contact } from './contact';
import { readCsv } from './formats/csv';
import type { Findings } from './formats/findings';
import { readMailrc } from './formats/mailrc';
import { readVCards } from './formats/vcard';

export type ContactFormat = 'vcard' | 'csv' | 'mailrc' | 'mutt';

export interface ContactFile extends Findings {
  readonly format: ContactFormat;
}

const MAX_BYTES = 500_000_000;
const VCARD = /^[ \t\uFEFF]*BEGIN: ?VCARD/im;
const ALIAS = /^[ \t]*(?:alias|group|a|g)[ \t]+(?:"[^"\r\n]*"|[^\s,;|]+)[ \t]+[^\s,;|]/gm;
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^PK\p{Cc}/u, 'is a spreadsheet or a ZIP archive. Save it as CSV, or unpack it'],
  [/^SQLite format/, 'is an address book’s database. Export it as vCard or CSV'],
  [/^dn::? /m, 'is in LDIF format. Export the address book as vCard or CSV'],
  [
    /^\s*(?:<[?!]|<html|\{|\[\s*\{)|^%PDF|(?:\0[^\0]{0,20}){4}/i,
    'is not a vCard, CSV, .mailrc or mutt alias file',
  ],
];

function isAliasFile(text: string): boolean {
  const lines = text.split(/[\r\n]+/).filter((line) => !/^\s*#/.test(line));
  const aliases = text.replace(/^alias /gim, 'alias ').match(ALIAS) ?? [];
  if (aliases.some((start) => /^\s*alias [^\t]/.test(start)) || /^# sealwax-1 /m.test(text))
    return true;
  // “a smith” and “group leader” may also begin rows of tables, so the other forms need a majority.
  return aliases.length * 2 > lines.filter((line) => /^\S/.test(line) && line.includes('@')).length;
}

async function readByContent(bytes: Uint8Array, file: string): Promise<ContactFile> {
  const { text, warning } = decodeTextFile(bytes);
  if (text.trim() === '') throw new MailError('contacts-empty', `${file} is empty.`);
  const start = text.slice(0, 2000);
  if (VCARD.test(start)) return { format: 'vcard', ...(await readVCards(bytes)) };
  const other = OTHER_FORMATS.find(([pattern]) => pattern.test(start));
  if (other) throw new MailError('contacts-format', `${file} ${other[1]}.`);
  const read: ContactFile = isAliasFile(text)
    ? readMailrc(text)
    : { format: 'csv', ...readCsv(text) };
  if (read.format === 'csv' && !text.includes('@')) {
    const hint = 'Contacts are read from vCard, CSV, .mailrc and mutt alias files.';
    throw new MailError('contacts-none', `${file} has no email address in it. ${hint}`);
  }
  return warning ? { ...read, warnings: [warning, ...read.warnings] } : read;
}

/** Such groups are kept, since the contacts that the user already has may complete them. */
function groupWarnings(contacts: readonly Contact[]): string[] {
  const table = aliasTable(contacts);
  const isAlias = (member: string): boolean => table.has(aliasKey(member));
  const groups = contacts.filter((contact) => contact.kind === 'group');
  const unknown = groups.flatMap(({ name, members }) =>
    members
      .filter((member) => !isAlias(member) && mailboxesIn(member).length === 0)
      .map(
        (member) =>
          `“${member}” in the group “${name}” is neither an address nor an alias in this file.`,
      ),
  );
  // One walk over all the links between groups finds a loop in linear time.
  const links = groups.map((group) => ({ ...group, members: group.members.filter(isAlias) }));
  const linked = aliasTable([...contacts.filter(({ kind }) => kind === 'person'), ...links]);
  const names = links
    .map(({ name }) => name)
    .filter((name) => linked.get(aliasKey(name)) !== 'ambiguous');
  const loop = tryExpanding(linked, newGroup('', names));
  return typeof loop === 'string' ? [...unknown, loop] : unknown;
}

/**
 * Reads an address book, whose format is told by its content; the name is only for messages.
 * Entries come back as the file has them, and `mergeContacts` joins those that are the same.
 */
export async function readContacts(bytes: Uint8Array, fileName?: string): Promise<ContactFile> {
  const file = fileName ? `“${fileName}”` : 'The file';
  if (bytes.length > MAX_BYTES) {
    throw new MailError('contacts-size', `${file} is over the limit of 500 MB for an opened file.`);
  }
  const { format, contacts, skipped, warnings } = await readByContent(bytes, file);
  const uniqueId = uniqueNames();
  return {
    format,
    contacts: contacts.map((contact) => ({ ...contact, id: uniqueId(contact.id) })),
    skipped: skipped.sort((a, b) => a.line - b.line),
    warnings: [...new Set([...warnings, ...groupWarnings(contacts)])],
  };
}
