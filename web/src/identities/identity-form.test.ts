import { expect, test } from 'vitest';
import { formOf, readForm } from './identity-form';

const ada = {
  id: 'a',
  name: '',
  address: 'ada@example.org',
  otherAddresses: [],
  cancelSecret: 's',
};
const read = (typed) =>
  readForm({ ...formOf(ada), ...typed }, ada, [{ ...ada, id: 'b', address: 'bo@example.org' }]);

test('what is pasted is tidied', () => {
  const { identity } = read({
    address: 'Ada <ada@example.org>',
    signature: '--\nAda\n\n',
    headers: 'X-Face: a\n b\n\ncc: bo@example.org\n',
  });
  expect(identity).toMatchObject({ name: 'Ada', address: 'ada@example.org', signature: 'Ada' });
  expect(identity.headers.map(({ value }) => value)).toEqual([
    expect.stringMatching(/^a +b$/),
    'bo@example.org',
  ]);
});

test.each([
  ['address', '', 'Enter one address'],
  ['address', 'ada at work', 'only the address'],
  ['address', 'BO@example.org', 'Another identity'],
  ['replyTo', 'oops', '“oops”'],
  ['headers', 'X-Desk 4', 'Name: value'],
  ['headers', 'message-id: <a@b>', 'one message'],
  ['headers', 'Reply-To: a@example.org', 'field of its own'],
  ['headers', 'X-Sealwax-Resend: a', 'itself'],
  ['headers', 'Cc: oops', '“oops”'],
])('%s %j is refused with the reason', (name, text, reason) => {
  const { identity, faults } = read({ [name]: text });
  expect(identity).toBeUndefined();
  expect(faults[name]).toContain(reason);
});
