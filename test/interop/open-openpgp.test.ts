import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfidential } from '@sealwax/shared/checks/confidential';
import { getHeader } from '@sealwax/shared/draft/headers';
import { securityOf } from '@sealwax/shared/mml/frame';
import { yankOriginal } from '@sealwax/shared/respond/cite';
import { respond } from '@sealwax/shared/respond/respond';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { GnuPG } from '../support/gnupg';
import {
  BUDGET,
  CONTENT,
  FILE,
  HEAD,
  multipart,
  pgpEncrypted,
  pgpSigned,
  plain,
  readerWith,
  TEXT,
  verdictOf,
  withChangedByte,
} from '../support/incoming';
import { contextWith } from '../support/responses';

const gpg = new GnuPG();
const path = (name) => join(gpg.home, name);
const sqop = (args, input) => execFileSync('sqop', args, { input });
const toAda = ['--armor', '--trust-model', 'always', '--encrypt', '-r', 'ada@example.org'];
const asAna = ['--armor', '-u', 'ana@example.org'];
let read, ana, ada;

beforeAll(async () => {
  const options = { algorithm: 'future-default', usage: 'default' };
  ana = gpg.makeKey('Ana <ana@example.org>', options);
  ada = gpg.makeKey('Ada <ada@example.org>', options);
  writeFileSync(path('ana.key'), gpg.exportSecretKey(ana));
  writeFileSync(path('ada.pub'), gpg.exportPublicKey(ada));
  read = await readerWith([gpg.exportSecretKey(ada), gpg.exportPublicKey(ana)]);
}, 120_000);
afterAll(() => gpg.stop());

const TOOLS = {
  GnuPG: {
    sign: (text) => gpg.run([...asAna, '--detach-sign'], text),
    clearsign: (text) => gpg.run([...asAna, '--clearsign'], text),
    attach: (text) => gpg.run([...asAna, '-z0', '--sign'], text),
    encrypt: (text) => gpg.run(toAda, text),
    both: (text) => gpg.run([...toAda, ...asAna, '--sign'], text),
  },
  sqop: {
    sign: (text) => sqop(['sign', path('ana.key')], text),
    clearsign: (text) => sqop(['inline-sign', '--as=clearsigned', path('ana.key')], text),
    attach: (text) => sqop(['inline-sign', path('ana.key')], text),
    encrypt: (text) => sqop(['encrypt', path('ada.pub')], text),
    both: (text) => sqop(['encrypt', '--sign-with', path('ana.key'), path('ada.pub')], text),
  },
};
const { sign, clearsign, encrypt, both } = TOOLS.GnuPG;

describe.each(Object.entries(TOOLS))('mail made with %s', { timeout: 60_000 }, (_, tool) => {
  const signed = () => pgpSigned(CONTENT, tool.sign(CONTENT));
  test.each([
    ['PGP/MIME signed', 'none valid', signed],
    ['PGP/MIME encrypted', 'decrypted', () => pgpEncrypted(tool.encrypt(CONTENT))],
    ['PGP/MIME combined', 'decrypted valid', () => pgpEncrypted(tool.both(CONTENT))],
    ['PGP/MIME layered', 'decrypted valid', () => pgpEncrypted(tool.encrypt(signed()))],
    ['inline clear-signed', 'none valid', () => plain(tool.clearsign(TEXT))],
    ['inline signed', 'none valid', () => plain(tool.attach(TEXT))],
    ['inline encrypted', 'decrypted', () => plain(tool.encrypt(TEXT))],
    ['inline combined', 'decrypted valid', () => plain(tool.both(TEXT))],
  ])('%s opens with either line end, and not with a changed byte', async (name, verdict, make) => {
    const message = HEAD + make();
    for (const saved of [message, message.replaceAll('\r\n', '\n'), `\uFEFF${message}`]) {
      const original = await read(saved);
      expect([verdictOf(original), original.text, original.warnings]).toEqual([verdict, TEXT, []]);
      expect(original.attachments.map((file) => [file.filename, Buffer.from(file.bytes)])).toEqual(
        name.startsWith('inline') ? [] : [['pläne.bin', FILE]],
      );
    }
    const changed = withChangedByte(message);
    expect(verdictOf(await read(changed))).toBe(
      verdict.startsWith('none') ? 'none invalid' : 'failed',
    );
  });
});

describe('what is said of a message', { timeout: 60_000 }, () => {
  test('a signer who is not in From is not the sender', async () => {
    const head = HEAD.replace('Ana <ana@example.org>', '"ana@example.org" <eve@example.org>');
    expect(verdictOf(await read(head + pgpSigned(CONTENT, sign(CONTENT))))).toBe('none stranger');
  });

  test('a missing key is named, and no ciphertext is shown or passed on as text', async () => {
    const bare = await readerWith([]);
    expect(verdictOf(await bare(HEAD + plain(clearsign(TEXT))))).toBe('none unknown-key');
    const original = await bare(HEAD + plain(encrypt(TEXT)));
    expect(original.text).toBe('');
    const { notes } = await respond('reply', original, contextWith());
    expect(notes.join()).toMatch(/key that you do not have.*Nothing is quoted/);
    for (const kind of ['edit-as-new', 'forward-inline'])
      await expect(respond(kind, original, contextWith())).rejects.toThrow(/do not have/);
  });

  test('an expired key still decrypts, and its signature is not relied on', async () => {
    const options = { algorithm: 'future-default', usage: 'default', expires: '1y' };
    const old = gpg.makeKey('old@example.org', { ...options, at: '20200101T000000' });
    const then = ['--faked-system-time', '20200201T000000!', '-a', '-u', old, '-r', old, '-se'];
    const reader = await readerWith([gpg.exportSecretKey(old)]);
    expect(verdictOf(await reader(HEAD + plain(gpg.run(then, TEXT))))).toBe('decrypted untrusted');
  });

  test('a hidden recipient can decrypt', async () => {
    expect((await read(HEAD + plain(gpg.run([...toAda, '--throw-keyids'], TEXT)))).text).toBe(TEXT);
  });

  test('encryption without integrity protection is refused', async () => {
    const { protection } = await read(HEAD + plain(gpg.run([...toAda, '--rfc2440'], TEXT)));
    expect(protection.encryption.reason).toMatch(/without integrity protection/);
  });

  test('clear-signed text keeps its charset and its dashes', async () => {
    const body = clearsign(Buffer.from('Grüße \n-- \nAna\n', 'latin1'));
    const head = `${HEAD}Content-Type: text/plain; charset=iso-8859-1\r\n\r\n`;
    const original = await read(Buffer.concat([Buffer.from(head), body]));
    expect([verdictOf(original), original.text]).toEqual(['none valid', 'Grüße \n-- \nAna\n']);
  });

  test.each([
    ['an encrypted part', () => multipart('mixed', plain('Hi'), pgpEncrypted(encrypt(CONTENT)))],
    ['a block after text', () => plain(`Hi\n${encrypt(TEXT)}`)],
    ['a block before text', () => plain(`${encrypt(TEXT)}Hi\n`)],
    ['two blocks', () => plain(`${encrypt(TEXT)}${encrypt(TEXT)}`)],
    [
      'a signed part',
      () => multipart('mixed', pgpSigned(plain('Hi'), sign(plain('Hi'))), plain('Pay')),
    ],
    ['signed text with more after it', () => plain(`${clearsign('Hi')}Pay\n`)],
  ])('%s among other content is left closed, with a warning', async (_, make) => {
    const original = await read(HEAD + make());
    expect(verdictOf(original)).toBe('unprotected');
    expect(original.text).not.toContain('Köln');
    expect(original.warnings).toHaveLength(1);
  });

  test('a signature around ciphertext does not vouch for the text', async () => {
    const inner = pgpEncrypted(encrypt(CONTENT));
    expect(verdictOf(await read(HEAD + pgpSigned(inner, sign(inner))))).toBe('decrypted untrusted');
  });
});

describe('responding to encrypted mail', { timeout: 60_000 }, () => {
  const budget = (head = HEAD) => read(head + pgpEncrypted(both(BUDGET)));
  const held = ({ contents }) => Buffer.concat([...contents.values()]).toString();

  test.each(['reply', 'wide-reply', 'forward', 'forward-inline', 'edit-as-new'])(
    '%s is encrypted, has the inner subject, and warns before it is exposed',
    async (kind) => {
      const { draft } = await respond(kind, await budget(), contextWith());
      expect(securityOf(draft.body)).toEqual({ method: 'pgpmime', mode: 'signencrypt' });
      expect(getHeader(draft.headers, 'Subject')).toContain('Budget');
      expect(checkConfidential(draft)).toEqual([]);
      for (const line of ['', '<#secure mode=sign>\n', '<#secure method=pgp mode=encrypt>\n']) {
        const exposed = { ...draft, body: `${line}Yes` };
        const [finding] = checkConfidential(exposed);
        expect(checkConfidential(await finding.fix.apply(exposed))).toEqual([]);
      }
    },
  );

  test('addresses put outside the protected headers get no answer', async () => {
    const head = `Reply-To: eve@example.org\r\nCc: eve@example.org\r\n${HEAD.replace('ana@', 'eve@')}`;
    const original = await budget(head);
    expect([original.text, original.protection.outerFrom]).toEqual([TEXT, 'eve@example.org']);
    const { draft } = await respond('wide-reply', original, contextWith());
    expect(JSON.stringify(draft.headers)).not.toContain('eve@');
  });

  test('a forward holds the decrypted message, and a resend the ciphertext', async () => {
    const original = await budget();
    expect(held(await respond('forward', original, contextWith()))).toContain('Köln');
    const resent = await respond('resend', original, contextWith());
    expect(held(resent)).toContain(Buffer.from(original.root.body).toString());
    expect(held(resent) + JSON.stringify(resent.draft)).not.toContain('Budget');
  });

  test('quoting it in another draft encrypts that draft', async () => {
    const state = {
      draft: { headers: [], body: 'Hi\n', files: [] },
      selection: { anchor: 0, head: 0 },
    };
    const { draft } = yankOriginal(state, await budget(), contextWith().settings);
    expect(draft.body).toMatch(/^<#secure method=pgpmime mode=signencrypt>\nHi\n.*> Grüße/s);
    expect(checkConfidential({ ...draft, body: 'Hi' })).toHaveLength(1);
  });
});
