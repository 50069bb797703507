import { readContacts } from '@sealwax/shared/contacts/read-contacts';
import { expect, test } from 'vitest';
import { readFiles } from './read-files';

const card = (name, lines) =>
  new File([`BEGIN:VCARD\nFN:${name}\n${lines}END:VCARD\n`], `${name}.vcf`);
const read = async (file) => readContacts(new Uint8Array(await file.arrayBuffer()), file.name);

test('several files make one preview, which names the file of each fault', async () => {
  const empty = new File([], 'empty.vcf');
  const files = [
    card('Ana', 'EMAIL:a@x.org\n'),
    empty,
    card('Bo', ''),
    card('Cy', 'EMAIL:c@x.org\n'),
  ];
  expect(await readFiles(files, read)).toMatchObject({
    contacts: [{ name: 'Ana' }, { name: 'Cy' }],
    skipped: ['“Bo.vcf”: Line 1: “Bo” has no email address.'],
    warnings: ['“empty.vcf” is empty.'],
  });
  await expect(readFiles([empty], read)).rejects.toThrow('is empty');
});
