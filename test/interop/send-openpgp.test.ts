import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { afterAll, describe, expect, it } from 'vitest';
import { driveBuild, MARK_IN_THE_CLEAR, driveOne, withChangedByte } from '../support/drive-build';
import { GnuPG, splitSigned } from '../support/gnupg';
import { Sqop } from '../support/sqop';

const gpg = new GnuPG();
const sqop = new Sqop();
afterAll(() => [gpg, sqop].forEach((program) => program.stop()));

const ada = sqop.makeKey('Ada <ada@example.org>', 'Alias <pseudonym@example.org>');
const ana = sqop.makeKey('<ana@example.org>');
const bo = sqop.makeKey('<hidden-bo@example.org>');
const cy = sqop.makeKey('<hidden-cy@example.org>');
const di = sqop.makeKey('<di@example.org>');
const people = { ada, ana, bo, cy, di };
const keys = [ada.secret, ...[ana, bo, cy, di].map((key) => key.certificate)].map((key) =>
  sqop.save(key),
);
gpg.importKey(ada.certificate);
gpg.importKey(ana.secret);

const HEAD = 'To: ana@example.org\nSubject: MARK-subject ü';
const text = 'MARK-body Grüße\nFrom here\n- dash\n.\n';
const attachment = randomBytes(5000);
const file = join(gpg.home, 'MARK-données.bin');
const files = [file];
writeFileSync(file, attachment);

const secure = (method: string, mode: string) => `<#secure method=${method} mode=${mode}>\n`;
const send = (body: string, input = {}, settings = {}, head = HEAD) =>
  driveOne(head, body, { keys, ...input }, settings);
const armorIn = (raw: Buffer) =>
  Buffer.from(
    /-----BEGIN PGP MESSAGE[^]*END PGP MESSAGE-----\r?\n/.exec(raw.toString())?.[0] ?? '',
  );
const open = (raw: Buffer, key = ana) => sqop.decrypt(armorIn(raw), key.secret);
const whoOpens = (raw: Buffer) =>
  Object.entries(people).flatMap(([name, key]) => {
    try {
      open(raw, key);
      return [name];
    } catch {
      return [];
    }
  });

function expectSigned(raw: Buffer) {
  expect(gpg.verifyMessage(raw)).toMatchObject({ valid: true });
  const { content, signature } = splitSigned(raw);
  sqop.verify(content, signature, ada.certificate);
  const changed = withChangedByte(content, 'MARK');
  expect(gpg.verifyDetached(changed, signature).valid).toBe(false);
  expect(() => sqop.verify(changed, signature, ada.certificate)).toThrow();
  return content;
}

function expectEncrypted(raw: Buffer, signed: boolean) {
  const armor = armorIn(raw);
  const content = gpg.run(['--decrypt'], armor);
  const status = gpg.run(
    ['--status-fd', '1', '--output', join(gpg.home, 'out'), '--decrypt'],
    armor,
  );
  expect(status.includes('GOODSIG')).toBe(signed);
  expect(sqop.decrypt(armor, ana.secret, signed ? ada.certificate : undefined)).toEqual(content);
  // Without its armour, so that it is not merely the checksum that fails.
  const changed = gpg.run(['--dearmor'], armor);
  changed.writeUInt8(changed.readUInt8(changed.length - 30) ^ 1, changed.length - 30);
  expect(() => gpg.run(['--decrypt'], changed)).toThrow();
  expect(() => sqop.decrypt(changed, ana.secret)).toThrow();
  return content;
}

async function expectWhole(payload: Buffer, protection: string) {
  const parsed = await simpleParser(payload);
  expect(parsed.subject).toBe('MARK-subject ü');
  expect(parsed.headers.get('content-type')).toMatchObject({ params: { hp: protection } });
  expect(parsed.text).toBe(protection === 'cipher' ? `Subject: MARK-subject ü\n\n${text}` : text);
  expect(parsed.attachments).toMatchObject([{ filename: 'MARK-données.bin', content: attachment }]);
}

describe('PGP/MIME', () => {
  it('signs the headers, the text and the files, with no key for the recipient', async () => {
    const raw = await send(secure('pgpmime', 'sign') + text, { files, keys: [keys[0]] });
    await expectWhole(expectSigned(raw), 'clear');
  });

  it.each([
    ['encrypt', false],
    ['signencrypt', false],
    ['signencrypt', true],
  ])('leaves nothing readable outside in mode %s (layered: %s)', async (mode, layeredSignature) => {
    const head = `${HEAD}\nKeywords: MARK\nComments: MARK\nContent-Description: MARK`;
    const raw = await send(secure('pgpmime', mode) + text, { files }, { layeredSignature }, head);
    expect(raw.toString()).not.toMatch(MARK_IN_THE_CLEAR);
    const outer = await simpleParser(raw);
    expect(outer.subject).toBe('[...]');
    expect(outer.headers.get('content-type')).toMatchObject({ value: 'multipart/encrypted' });
    expect(outer.attachments.map(({ content }) => content.toString().trim())).toEqual([
      'Version: 1',
      armorIn(raw).toString().trim(),
    ]);
    const inner = expectEncrypted(raw, mode === 'signencrypt' && !layeredSignature);
    await expectWhole(layeredSignature ? expectSigned(inner) : inner, 'cipher');
  });

  it('keeps a 7-bit message enclosed when it signs', async () => {
    const note = `Subject: MARK\r\n\r\n-- \r\n${'x'.repeat(200)}\r\n`;
    writeFileSync(join(gpg.home, 'note.eml'), note);
    const raw = await send(secure('pgpmime', 'sign'), { files: [join(gpg.home, 'note.eml')] });
    expect(expectSigned(raw).toString()).toContain('message/rfc822');
    expect(raw.toString()).toContain(note);
  });

  it('hides the subject of a reply even where subjects are not hidden', async () => {
    const subjectOf = async (head: string) =>
      (
        await simpleParser(
          await send(secure('pgpmime', 'encrypt') + text, {}, { hideSubject: false }, head),
        )
      ).subject;
    expect(await subjectOf(HEAD)).toBe('MARK-subject ü');
    expect(await subjectOf(`${HEAD}\nIn-Reply-To: <a@example.org>`)).toBe('Re: [...]');
  });

  it('repeats the subject in each alternative and in no later part', async () => {
    const body = `<#multipart type=alternative>\nHi\n<#part type=text/html>\n<body><p>Hi</p>\n<#/multipart>\nLater\n`;
    const head = 'To: ana@example.org\nSubject: a<b';
    const inner = open(await send(secure('pgpmime', 'encrypt') + body, {}, {}, head)).toString();
    expect(inner.match(/hp-legacy-display/g)).toHaveLength(2);
    expect(inner).toMatch(
      /<body><div class="header-protection-legacy-display">\s*<pre>Subject: a&#60;b/,
    );
  });
});

describe('inline PGP', () => {
  it('signs text that is hard to carry', async () => {
    const awkward = `${text}a\u2028-b\n${'long '.repeat(300)}line\n`;
    const block = Buffer.from(
      (await simpleParser(await send(secure('pgp', 'sign') + awkward))).text ?? '',
    );
    const lines = (bytes: Buffer) => bytes.toString().trimEnd().split(/\r?\n/);
    expect(lines(gpg.run(['--decrypt'], block))).toEqual(lines(Buffer.from(awkward)));
    expect(lines(sqop.verifyInline(block, ada.certificate))).toEqual(lines(Buffer.from(awkward)));
    const changed = withChangedByte(block, 'MARK');
    expect(() => gpg.run(['--verify'], changed)).toThrow();
    expect(() => sqop.verifyInline(changed, ada.certificate)).toThrow();
  });

  it.each(['encrypt', 'signencrypt'])('works in mode %s', async (mode) => {
    const raw = await send(secure('pgp', mode) + text);
    expect(raw.toString()).not.toContain('MARK-body');
    expect(expectEncrypted(raw, mode === 'signencrypt').toString()).toBe(
      text.replaceAll('\n', '\r\n'),
    );
  });

  it('is refused with an attachment', async () => {
    await expect(send(secure('pgp', 'encrypt') + text, { files })).rejects.toThrow(/attachments/);
  });
});

describe('one part', () => {
  it('is signed alone', async () => {
    const raw = (await send(`Open\n<#part sign=pgpmime>\n${text}<#/part>\n`)).toString();
    const content = expectSigned(
      Buffer.from(raw.slice(raw.indexOf('Content-Type: multipart/signed'))),
    );
    expect((await simpleParser(content)).text).toBe(text);
  });

  it('is signed and encrypted alone', async () => {
    const raw = await send(
      `Open\n<#multipart sign=pgpmime encrypt=pgpmime>\n${text}<#/multipart>\n`,
    );
    expect(raw.toString()).toContain('\r\nOpen\r\n');
    expect((await simpleParser(expectEncrypted(raw, true))).text).toBe(text);
  });
});

describe('Bcc', () => {
  it.each([
    secure('pgpmime', 'signencrypt') + text,
    secure('pgp', 'encrypt') + text,
    `Open\n<#part encrypt=pgpmime>\n${text}`,
  ])('gives each hidden recipient a copy that tells of no other (%#)', async (body) => {
    const head = `${HEAD}\nCc: di@example.org\nBcc: hidden-bo@example.org, ANA@example.org, hidden-cy@example.org`;
    const copies = await driveBuild(head, body, { keys });
    expect(copies.map(({ to, raw }) => [to, whoOpens(raw)])).toEqual([
      [
        ['ana@example.org', 'di@example.org'],
        ['ada', 'ana', 'di'],
      ],
      [['hidden-bo@example.org'], ['ada', 'bo']],
      [['hidden-cy@example.org'], ['ada', 'cy']],
    ]);
    for (const { to, raw } of copies) {
      expect(`${raw}${open(raw, ada)}`).not.toMatch(/hidden-|^bcc:/im);
      const listing = gpg.run(['--list-only', '--list-packets'], armorIn(raw)).toString();
      expect(listing.match(/:pubkey enc packet/g)).toHaveLength(to.length + 1);
    }
  });
});

describe('Autocrypt', () => {
  const headersOf = async (raw: Buffer, name: string) =>
    (await simpleParser(raw)).headerLines.filter(({ key }) => key === name).map(({ line }) => line);

  it('sends a minimal key that names no other address, and can be encrypted to', async () => {
    const [header = ''] = await headersOf(await send(text), 'autocrypt');
    expect(header).toContain('addr=ada@example.org;');
    const key = Buffer.from(header.split('keydata=')[1] ?? '', 'base64');
    expect(gpg.run(['--list-packets'], key).toString().match(/^:/gm)).toHaveLength(5);
    expect(key.includes('pseudonym')).toBe(false);
    expect(open(sqop.run(['encrypt', sqop.save(key)], 'hi'), ada).toString()).toBe('hi');
    expect(await headersOf(await send(text, {}, { autocrypt: false }), 'autocrypt')).toEqual([]);
  });

  it('gossips the keys of To and Cc, inside only', async () => {
    const raw = await send(
      secure('pgpmime', 'encrypt') + text,
      {},
      {},
      `${HEAD}\nCc: di@example.org`,
    );
    expect(raw.toString()).not.toMatch(/gossip/i);
    const gossip = await headersOf(open(raw), 'autocrypt-gossip');
    expect(gossip.map((line) => /addr=(\S+);/.exec(line)?.[1])).toEqual([
      'ana@example.org',
      'di@example.org',
    ]);
  });
});

describe('nothing is built', () => {
  const body = secure('pgpmime', 'encrypt') + text;

  it('without a good key for each address, all of which are named', async () => {
    const old = gpg.makeKey('<old@example.org>', {
      algorithm: 'rsa2048',
      usage: 'encrypt',
      at: '20200101T000000',
      expires: '1y',
    });
    const input = { keys: [...keys, sqop.save(gpg.exportPublicKey(old))] };
    const head = `${HEAD}\nCc: old@example.org\nBcc: none@example.org`;
    await expect(send(body, input, {}, head)).rejects.toThrow(
      /old@example.org has expired.*none@example.org/,
    );
  });

  it('without a key for the sender', async () => {
    await expect(send(body, { keys: keys.slice(1) })).rejects.toThrow(/ada@example.org/);
  });

  it('for encrypted news', async () => {
    const settings = { newsGateway: 'gate@example.org' };
    await expect(send(body, {}, settings, `${HEAD}\nNewsgroups: misc.test`)).rejects.toThrow(
      /cannot be encrypted/,
    );
  });
});
