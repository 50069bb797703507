import { complete, completionIndex } from '@sealwax/shared/contacts/completion';
import { newPerson } from '@sealwax/shared/contacts/contact';
import { inTurn, milliseconds, percentile, type Row } from '../measure';

const FIRST = ['Ana', 'Björn', 'Chloé', 'Dmitri', 'Élodie', 'Farid', 'Grace', 'Hiro', 'Inés'];
const LAST = ['Andersson', 'Müller', 'Nguyễn', 'Okafor', 'Rossi', 'Šimek', 'Tanaka'];
const KEYS = ['ana andersson', 'muller', 'user4999', 'zzz'].flatMap((text) =>
  Array.from(text, (_, index) => text.slice(0, index + 1)),
);

async function slowKey(search: (typed: string) => unknown): Promise<number> {
  const times: number[] = [];
  for (const typed of KEYS) times.push(await milliseconds(() => search(typed)));
  return percentile(times, 0.95);
}

export const row: Row = async () => {
  const contacts = Array.from({ length: 50_000 }, (_, number) =>
    newPerson(`${FIRST[number % FIRST.length]} ${LAST[number % LAST.length]}`, [
      `user${number}@example.org`,
    ]),
  );
  const index = completionIndex(contacts);
  const [ours, value] = await inTurn(
    () => slowKey((typed) => complete(index, typed, 0)),
    () =>
      slowKey((typed) =>
        contacts.filter(({ name, addresses }) =>
          `${name} ${addresses[0]}`.toLowerCase().includes(typed),
        ),
      ),
  );
  const peer = { name: 'an unranked filter', value };
  return [
    {
      work: 'Completion among 50,000 contacts, a key (95th percentile)',
      unit: 'ms',
      ours,
      peer,
      target: 'under 16 ms',
      met: ours < 16,
    },
  ];
};
