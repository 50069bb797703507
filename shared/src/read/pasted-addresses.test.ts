import { expect, test } from 'vitest';
import { readPastedAddresses } from './pasted-addresses';

test('an encoded name is decoded after the list is split, and stays on one line', () => {
  const entries = readPastedAddresses('=?UTF-8?Q?B=C3=A4r=2C=0AOla?= <ola@example.org>');
  expect(entries).toMatchObject([{ mailbox: { name: 'Bär, Ola', address: 'ola@example.org' } }]);
});
