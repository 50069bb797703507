import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { toMailrc, toVCard } from '@sealwax/shared/contacts/export';
import { readContacts } from '@sealwax/shared/contacts/read-contacts';
import { compare, type Suite } from '../suite';

/** A plain search of the text that shares no code with the reader: each card's FN and EMAILs. */
function scan(text: string): { name: string; addresses: string[] }[] {
  const unfolded = text.replace(/\r*\n[ \t]/g, '').replace(/=\r*\n(?==)/g, '');
  return unfolded
    .split(/^BEGIN:VCARD/im)
    .map((card) => {
      const [, parameters = '', value = ''] = /^FN(;[^:]*)?:(.*)/m.exec(card) ?? [];
      const name = parameters.includes('QUOTED')
        ? decodeURIComponent(value.replaceAll('=', '%'))
        : value.replaceAll('\\', '');
      const addresses = [...card.matchAll(/^(?:\w+\.)?EMAIL[^:]*:(\S+@\S+)/gm)];
      return { name: name.trim(), addresses: addresses.map(([, address = '']) => address) };
    })
    .filter(({ addresses }) => addresses.length > 0);
}

export const contactSuite: Suite = {
  name: 'vCards, read and exported again',
  path: 'contacts',
  async *run(folder) {
    for (const file of (await readdir(folder)).filter((name) => name.endsWith('.vcf'))) {
      const bytes = await readFile(join(folder, file));
      const { contacts } = await readContacts(bytes, file);
      const people = contacts.map((each) => ({
        name: each.name,
        addresses: each.kind === 'person' ? each.addresses : [],
      }));
      yield compare(file, people, scan(bytes.toString()));
      if (contacts.length === 0) continue;
      for (const write of [toVCard, toMailrc]) {
        const again = await readContacts(Buffer.from(write(contacts)));
        yield compare(`${file} through ${write.name}`, again.contacts, contacts);
      }
    }
  },
};
