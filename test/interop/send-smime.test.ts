import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { afterAll, describe, expect, it } from 'vitest';
import { driveBuild, MARK_IN_THE_CLEAR, driveOne, withChangedByte } from '../support/drive-build';
import { startOpenSsl } from '../support/openssl';

const tool = startOpenSsl();
const { folder, run: openssl } = tool;
afterAll(() => tool.remove());

function issue(name, kind, issuer, extensions) {
  tool.issue(name, kind, issuer, extensions);
  return join(folder, `${name}.pem`);
}
function person(name, kind) {
  const extensions = [
    'basicConstraints=CA:FALSE',
    `keyUsage=digitalSignature,${kind === 'rsa' ? 'keyEncipherment' : 'keyAgreement'}`,
    'extendedKeyUsage=emailProtection',
    `subjectAltName=email:${name}@example.org`,
  ];
  return issue(name, kind, 'ca', extensions);
}
function sender(name, kind) {
  const path = person(name, kind);
  writeFileSync(path, readFileSync(join(folder, `${name}.key`)), { flag: 'a' });
  return path;
}
const keys = [
  issue('ca', 'p256', undefined, ['keyUsage=keyCertSign']),
  sender('ada', 'rsa'),
  sender('eve', 'p256'),
  person('ana', 'rsa'),
  person('hidden-bo', 'p256'),
  person('hidden-cy', 'p256'),
];

const text = 'MARK-body Grüße\nFrom here\n.\n';
const attachment = randomBytes(5000);
const file = join(folder, 'MARK-données.bin');
const files = [file];
writeFileSync(file, attachment);

const verify = (raw: Buffer) => openssl('cms -verify -CAfile ca.pem', raw);
const decrypt = (raw: Buffer, name: string) =>
  openssl(`cms -decrypt -recip ${name}.pem -inkey ${name}.key`, raw);
const bodyFor = (mode: string) => `<#secure method=smime mode=${mode}>\n${text}`;
const send = (head: string, mode: string, settings = {}) =>
  driveOne(`${head}\nSubject: MARK-subject ü`, bodyFor(mode), { keys, files }, settings);
/** Far enough into the base64 to be in the content, past the header and the keys. */
const withChangedContent = (raw: Buffer) => withChangedByte(raw, '\r\n\r\n', 3000);

async function expectWhole(payload: Buffer, protection: string) {
  const parsed = await simpleParser(payload);
  expect(parsed.subject).toBe('MARK-subject ü');
  expect(parsed.headers.get('content-type')).toMatchObject({ params: { hp: protection } });
  expect(parsed.text).toContain(text);
  expect(parsed.attachments).toMatchObject([{ filename: 'MARK-données.bin', content: attachment }]);
}

describe.each([
  ['ada', 'ana'],
  ['eve', 'hidden-bo'],
])('from %s to %s', (from, to) => {
  const head = `From: ${from}@example.org\nTo: ${to}@example.org`;

  it.each([false, true])('signs (opaque: %s)', async (opaqueSignature) => {
    const raw = await send(head, 'sign', { opaqueSignature });
    expect(raw.includes('multipart/signed')).toBe(!opaqueSignature);
    await expectWhole(verify(raw), 'clear');
    expect(() => verify(withChangedContent(raw))).toThrow();
  });

  it('encrypts, to the sender too', async () => {
    const raw = await send(head, 'encrypt');
    expect(raw.toString()).not.toMatch(MARK_IN_THE_CLEAR);
    await expectWhole(decrypt(raw, to), 'cipher');
    expect(decrypt(raw, from)).toEqual(decrypt(raw, to));
  });

  it.each([false, true])('signs and then encrypts (opaque: %s)', async (opaqueSignature) => {
    const raw = await send(head, 'signencrypt', { opaqueSignature });
    expect(raw.toString()).not.toMatch(MARK_IN_THE_CLEAR);
    await expectWhole(verify(decrypt(raw, to)), 'cipher');
    expect(() => verify(decrypt(withChangedByte(raw, '\r\n\r\n', 6000), to))).toThrow();
  });
});

it('gives each hidden recipient a copy that tells of no other', async () => {
  const head = 'To: ana@example.org\nBcc: hidden-bo@example.org, hidden-cy@example.org';
  const names = ['ana', 'hidden-bo', 'hidden-cy'];
  const copies = await driveBuild(head, bodyFor('signencrypt'), { keys });
  expect(copies.map(({ to }) => to)).toEqual(names.map((name) => [`${name}@example.org`]));
  for (const [index, { raw }] of copies.entries()) {
    const inner = decrypt(raw, names[index] ?? '');
    const printed = openssl('cms -cmsout -print', raw).toString();
    expect(printed.match(/d\.(?:ktri|kari):/g)).toHaveLength(2);
    expect(`${raw}${inner}${openssl('cms -cmsout -print', inner)}`).not.toMatch(/hidden-|^bcc:/im);
    for (const other of names.toSpliced(index, 1)) expect(() => decrypt(raw, other)).toThrow();
  }
});
