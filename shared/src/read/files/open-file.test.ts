import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { getHeader } from '../../draft/headers';
import { readMessage } from '../read-message';
import { WINDOW_BYTES } from './mbox-scan';
import { openFile } from './open-file';

const SEPARATOR = 'From ana@example.org Mon Jan  5 10:00:00 2026\n';
const mail = (subject, body = 'Grüße\n') =>
  `From: ana@example.org\nSubject: ${subject}\nContent-Type: text/plain; charset=utf-8\n\n${body}`;
const mbox = (...messages) => messages.map((message) => `${SEPARATOR}${message}\n`).join('');
const TWO = mbox(mail('=?utf-8?Q?=C3=89t=C3=A9?='), mail('Two'));

async function messagesIn(content) {
  const opened = await openFile(new Blob([content]));
  if (opened.kind === 'message') return [opened.bytes];
  return Promise.all(opened.entries.map(({ index }) => opened.read(index)));
}
const sourcesIn = async (content) =>
  (await messagesIn(content)).map((bytes) => Buffer.from(bytes).toString());

test.each(
  Object.entries({
    clean: TWO,
    CRLF: TWO.replaceAll('\n', '\r\n'),
    CR: TWO.replaceAll('\n', '\r'),
    'a BOM and blank lines': `\ufeff\n\n${TWO}`,
    'UTF-16': Buffer.from(`\ufeff\n${TWO}`, 'utf16le'),
    'UTF-16BE with no BOM': Buffer.from(TWO, 'utf16le').swap16(),
    gzip: gzipSync(TWO),
    'gzip twice': gzipSync(gzipSync(TWO)),
    'gzip in two members': Buffer.concat([gzipSync(TWO.slice(0, 70)), gzipSync(TWO.slice(70))]),
  }),
)('an mbox reads the same when saved as: %s', async (_, content) => {
  const originals = await Promise.all(
    (await messagesIn(content)).map((bytes) => readMessage(bytes)),
  );
  expect(originals.map(({ headers, text }) => [getHeader(headers, 'Subject'), text])).toEqual([
    ['Été', 'Grüße\n'],
    ['Two', 'Grüße\n'],
  ]);
  expect((await openFile(new Blob([content]))).entries[0].subject).toBe('Été');
});

test('a plain message passes through untouched', async () => {
  const message = mail('One', `>From here\n\n${TWO}`);
  expect(await sourcesIn(message)).toEqual([message]);
});

test('escaped From lines lose one mark', async () => {
  expect(await sourcesIn(mbox(mail('One', '>From a\n>>From b\n> From c\n')))).toEqual([
    mail('One', 'From a\n>From b\n> From c\n'),
  ]);
});

test.each([
  'Hello\n\nFrom here on\nSubject: none\n',
  'Hello\n\nFrom Monday 10:00 on\nwe meet\n',
  `Patch:\n\nFrom ${'a'.repeat(40)} Mon Sep 17 00:00:00 2001\nFrom: bo@example.org\n\ndiff\n`,
  `--b\nContent-Type: message/rfc822\n\n${SEPARATOR}From: bo@example.org\n\nHi\n--b--\n`,
])('an unescaped From line does not split a message: %j', async (body) => {
  expect(await sourcesIn(mbox(mail('One', body), mail('Two')))).toEqual([
    mail('One', body),
    mail('Two'),
  ]);
});

test.each([-20, -1, 0, 1])(
  'a separator %i bytes from the edge of a window counts once',
  async (shift) => {
    const filler = 'x'.repeat(WINDOW_BYTES + shift - mbox(mail('One', '\n')).length);
    const sources = await sourcesIn(mbox(mail('One', `${filler}\n`), mail('Two')));
    expect(sources.slice(1)).toEqual([mail('Two')]);
  },
);

test('addresses that pipermail hid are restored, in headers only', async () => {
  const hidden =
    'From: ana at example.org (Ana at home.org)\nSubject: Meet at example.org\n\nbo at example.org\n';
  expect(await sourcesIn(`From ana at example.org  Mon Jan  5 10:00:00 2026\n${hidden}`)).toEqual([
    hidden.replace(' at ', '@'),
  ]);
});

test('an .emlx file loses its length and its property list', async () => {
  const list = '<?xml version="1.0"?>\n<!DOCTYPE plist>\n<plist></plist>\n';
  expect(await sourcesIn(`90    \n${mail('One')}${list}`)).toEqual([mail('One')]);
});

test('a file past the limit is refused by its size, packed or not', async () => {
  await expect(openFile({ size: 500_000_001 })).rejects.toThrow('limit for an opened file is 500');
  const packed = gzipSync(Buffer.alloc(600_000), { level: 0 });
  packed.writeUInt32LE(500_000_001, packed.length - 4);
  await expect(openFile(new Blob([packed]))).rejects.toThrow('unpacks to more than 500');
});

test('a gzip file that is cut short says so', async () => {
  await expect(openFile(new Blob([gzipSync(TWO).subarray(0, 60)]))).rejects.toThrow('cut short');
});

test('progress is reported, and the signal stops the scan', async () => {
  const controller = new AbortController();
  const file = new Blob([TWO, 'x'.repeat(WINDOW_BYTES)]);
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(openFile(file, options)).rejects.toMatchObject({ name: 'AbortError' });
});
