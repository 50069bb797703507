import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMailbox } from '../address/format';
import { mailboxesIn } from '../address/parse-list';
import { MailError } from '../mail-error';
import { utf8 } from '../mime/bytes';
import { mergeContacts, newGroup, newPerson } from './contact';
import { toMailrc, toVCard } from './export';
import { cleanName } from './formats/findings';
import { readContacts } from './read-contacts';

const textOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((all) => all.join(''));
const name = textOf(['Zoë', '山田', '😀', 'n', ' ', ...Array.from(',;:\\"\'#<>()@=$.“”')], 12).map(
  cleanName,
);

test.each([toVCard, toMailrc])('%o reads back equal', async (write) => {
  await fc.assert(
    fc.asyncProperty(name, name, async (first, second) => {
      const contacts = [
        newPerson(first, ['a@example.org', '"a b"@example.org']),
        newPerson(second, ["o'b@example.org"], 'bo'),
        newPerson('', ['c@example.org'], 'the boss'),
        newGroup('Garden club', [
          'bo',
          'the boss',
          formatMailbox({ name: first, address: 'd@example.org' }),
        ]),
        newGroup('all', ['Garden club', 'e@example.org']),
        newGroup('one', ['e@example.org']),
        newGroup('none', []),
      ];
      expect((await readContacts(utf8(write(contacts)))).contacts).toEqual(contacts);
    }),
    { seed: 6, numRuns: 100 },
  );
});

test('folds vCard lines at 75 octets, and lets no name start a line', () => {
  const contacts = [newPerson(`${'山'.repeat(60)}\nalias x\nEMAIL:x`, ['a@example.org'])];
  const lines = toVCard(contacts).split('\r\n');
  expect(Math.max(...lines.map((line) => utf8(line).length))).toBe(75);
  expect(lines.filter((line) => line.startsWith('EMAIL'))).toHaveLength(1);
  expect(toMailrc(contacts).match(/^alias/gm)).toHaveLength(1);
});

test('any file gives sound contacts or a MailError, and importing it twice adds nothing', async () => {
  const pieces = [
    ...['\nBEGIN:VCARD\n', '\nEND:VCARD', '\nEMAIL:', '\nFN;QUOTED-PRINTABLE:', '\nKIND:group'],
    ...['\nMEMBER:', '\nalias ', 'Name,Email\n', 'a@example.org', 'b@example.org', 'x', ':::'],
    ...Array.from('\n\r\t ,;"\'\\<>()=#é'),
  ];
  await fc.assert(
    fc.asyncProperty(textOf(pieces, 40), async (text) => {
      const { contacts } = await readContacts(utf8(text)).catch((error: unknown) => {
        expect(error).toBeInstanceOf(MailError);
        return { contacts: [] };
      });
      for (const contact of contacts) {
        expect(contact.name).not.toMatch(/\p{Cc}/u);
        for (const address of contact.kind === 'person' ? contact.addresses : []) {
          expect(mailboxesIn(address)).toEqual([{ name: '', address }]);
        }
      }
      const merged = mergeContacts([], contacts);
      expect(mergeContacts(merged, contacts)).toHaveLength(merged.length);
    }),
    { seed: 6, numRuns: 500 },
  );
});
