import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { answer } from '../conformance/answer';
import { GnuPG, splitSigned } from '../support/gnupg';
import { relayForTest, smtpForTest, submit } from '../support/relay-client';

const passphrase = 'wax and wane';
const text = `Grüße\nFrom here\n.\ntrailing \t\n${'x'.repeat(1200)}\n-- \nno final newline`;
const files = {
  'données.bin': randomBytes(5000),
  'mixed.txt': Buffer.from('a \nb\r\nFrom c\r'),
  'note.eml': Buffer.from('Subject: a\n\nGrüße \n'),
};

const gpg = new GnuPG();
const save = (name: string, bytes: Uint8Array) => {
  writeFileSync(join(gpg.home, name), bytes);
  return join(gpg.home, name);
};
let keys: string[];
let paths: string[];

beforeAll(() => {
  const fingerprint = gpg.makeKey('Ada Tester <ada@example.org>', { passphrase });
  keys = [save('key.asc', gpg.exportSecretKey(fingerprint, { passphrase }))];
  paths = Object.entries(files).map(([name, bytes]) => save(name, bytes));
});
afterAll(() => gpg.stop());

function drive(body: string, more: object = {}) {
  const buffer = `To: ana@example.org\n--text follows this line--\n<#secure method=pgpmime mode=sign>\n${body}`;
  return answer(JSON.stringify({ op: 'build', input: { buffer, keys, passphrase, ...more } }));
}

async function sign(body: string, more?: object) {
  const result = await drive(body, more);
  expect(result).toMatchObject({
    submissions: [{ from: 'ada@example.org', to: ['ana@example.org'] }],
  });
  return Buffer.from((result as { submissions: [{ raw: string }] }).submissions[0].raw, 'base64');
}

it('signs awkward text and attachments in a form that no server needs to alter', async () => {
  const raw = await sign(text, { files: paths });
  expect(gpg.verifyMessage(raw)).toMatchObject({ valid: true });
  const lines = splitSigned(raw).content.toString('latin1').split('\r\n');
  expect(lines.filter((line) => /[^\t -~]|.{77}|[ \t]$|^From /.test(line))).toEqual([]);

  const parsed = await simpleParser(raw);
  expect(parsed.text).toBe(text);
  const received = parsed.attachments.slice(0, -1).map((file) => [file.filename, file.content]);
  expect(Object.fromEntries(received)).toEqual(files);

  for (const marker of ['no final', 'mixed.txt', files['données.bin'].toString('base64', 0, 9)]) {
    const changed = Buffer.from(raw);
    changed.write('#', raw.indexOf(marker));
    expect(gpg.verifyMessage(changed).valid).toBe(false);
  }
});

it('passes the relay byte for byte', async () => {
  const raw = await sign(text, { files: paths });
  const smtp = await smtpForTest();
  await submit(await relayForTest({ SEALWAX_SMTP_URL: smtp.url }), { body: raw });
  expect(smtp.messages.map(({ bytes }) => bytes)).toEqual([raw]);
});

it.each(['', 'hi', 'flowing words '.repeat(20)])('signs text alone (%#)', async (body) => {
  const raw = await sign(body);
  expect(gpg.verifyMessage(raw)).toMatchObject({ valid: true });
  expect(raw.toString()).not.toMatch(/[ \t]\r\n/);
});

it('sends a file once when the buffer has a tag for it, without its folder', async () => {
  const raw = await sign(`<#part filename="${paths[1]}">\n<#/part>\n`, { files: [paths[1]] });
  const { attachments } = await simpleParser(raw);
  expect(attachments.map(({ filename }) => filename)).toEqual(['mixed.txt', 'signature.asc']);
});

it.each([
  [{ keys: [] }, /no key/],
  [{ passphrase: 'wrong' }, /passphrase/],
])('builds nothing when it cannot sign, given %j', async (more, message) => {
  expect(await drive('hi', more)).toEqual({ error: true, message: expect.stringMatching(message) });
});
