import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { aliasTable, tryExpanding } from '@sealwax/shared/contacts/aliases';
import { readContacts } from '@sealwax/shared/contacts/read-contacts';
import { readText, type Op } from '../op';

export const contacts: Op = async (input) => {
  const file = readText(input, 'file');
  const read = await readContacts(await readFile(file), basename(file));
  const aliases = aliasTable(read.contacts);
  const listed = read.contacts.map((contact) => {
    const name = contact.name || (contact.nickname ?? '');
    if (contact.kind === 'person') return { name, addresses: contact.addresses };
    // The reason that a group does not expand is among the warnings.
    const members = tryExpanding(aliases, contact);
    return { name, addresses: Array.isArray(members) ? members.map(({ address }) => address) : [] };
  });
  return { contacts: listed, skipped: read.skipped, warnings: read.warnings };
};
