import { expect, test } from 'vitest';
import { expandEmbedded } from './expand';

const CODE = '"@%ZG(Kd!&4&@&4dG(Kd!!!!!!!\'!!!!!$9RBC!&N!#4UJ!!';
const BINHEX = `(This file must be converted with BinHex 4.0)\n\n:${CODE}:`;
const UUENCODE = 'begin 644 ../cat.txt\n#0V%T\n`\nend';

const listed = ({ attachments }) =>
  attachments.map(({ filename, bytes }) => [filename, Buffer.from(bytes).toString('latin1')]);
const inText = (text) => expandEmbedded({ text, attachments: [] });
const attached = (type, bytes) =>
  expandEmbedded({ text: '', attachments: [{ filename: 'a.dat', type, bytes }] });

const integers = (...values) => Buffer.from(Uint32Array.from(values).buffer);
function attribute(level, id, data) {
  const sum = data.reduce((total, byte) => total + byte, 0);
  return Buffer.concat([
    Buffer.of(level),
    integers(id, data.length),
    data,
    integers(sum).subarray(0, 2),
  ]);
}
const WINMAIL = Buffer.concat([
  Buffer.from('789f3e220100', 'hex'),
  attribute(1, 0x2800c, Buffer.from('Hello\r\n\0')),
  attribute(2, 0x69002, Buffer.alloc(14)),
  attribute(2, 0x18010, Buffer.from('BUDGET~1.TXT\0')),
  attribute(2, 0x6800f, Buffer.from('42')),
  attribute(
    2,
    0x69005,
    Buffer.concat([integers(1, 0x3707001f, 1, 14), Buffer.from('予算.txt\0\0', 'utf16le')]),
  ),
]);

test('blocks leave the text and become files', async () => {
  const result = await inText(`One\n${UUENCODE}\nTwo\n${BINHEX}\nThree\n`);
  expect(result).toMatchObject({ text: 'One\nTwo\nThree\n', warnings: [] });
  expect(listed(result)).toEqual([
    ['cat.txt', 'Cat'],
    ['a.txt', 'aaaaa\x90'],
  ]);
});

test('prose and quoted blocks stay text', async () => {
  const text = `begin 100 days from now\nand then\nend\n${UUENCODE.replace(/^/gm, '> ')}`;
  expect(await inText(text)).toEqual({ text, attachments: [], warnings: [] });
});

test.each([UUENCODE.slice(0, -4), BINHEX.replace(CODE.slice(2, 8), '!!!!!!')])(
  'a damaged block is kept, with a warning',
  async (text) => {
    expect(await inText(text)).toEqual({
      text,
      attachments: [],
      warnings: [expect.stringContaining('kept')],
    });
  },
);

test('a BinHex attachment gives its file', async () => {
  expect(listed(await attached('application/mac-binhex40', Buffer.from(BINHEX)))).toEqual([
    ['a.txt', 'aaaaa\x90'],
  ]);
});

test('winmail.dat gives its body, and its files by their long names', async () => {
  const result = await attached('application/ms-tnef', WINMAIL);
  expect(result.text).toBe('Hello\n');
  expect(listed(result)).toEqual([['予算.txt', '42']]);
});

test('a winmail.dat that is cut short is kept, with a warning', async () => {
  const result = await attached('application/ms-tnef', WINMAIL.subarray(0, -9));
  expect(result.attachments[0].filename).toBe('a.dat');
  expect(result.warnings).toEqual([expect.stringContaining('cut short')]);
});
