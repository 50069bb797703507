import { expect, test } from 'vitest';
import { readMessage } from './read-message';

const read = (text) => readMessage(new TextEncoder().encode(text));

test.each([
  'name: foo\nversion: 1\ndate: today\n',
  'from: 1\nto: 9\nstep: 2\n',
  'Date: Tue, 05 Mar 2024 10:00:00 GMT\nServer: x\nContent-Type: text/html\n\nhi',
])('%j is not mail', async (text) => {
  await expect(read(text)).rejects.toMatchObject({ code: 'not-mail' });
});

test.each(['from: a@x.org\nfoo: 1', 'From: root\nTo: ana', 'Content-Type: text/plain'])(
  '%j is enough to be mail',
  async (head) => expect((await read(`${head}\n\nhi\n`)).text).toBe('hi\n'),
);

test('a wrong label is named as it was written, and puts the charset in doubt', async () => {
  expect(await read('Content-Type: text/plain; charset=iso-8859-1\n\nGrüße')).toMatchObject({
    warnings: [expect.stringContaining('“iso-8859-1”')],
    isCharsetInDoubt: true,
  });
});

test('other warnings leave the charset out of doubt', async () => {
  const original = await read('Content-Type: multipart/mixed; boundary=b\n\n--b\n\nhi\n');
  expect(original.warnings).toHaveLength(1);
  expect(original.isCharsetInDoubt).toBeUndefined();
});
