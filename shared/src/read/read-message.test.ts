import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mailboxesIn } from '../address/parse-list';
import { getHeader } from '../draft/headers';
import { MailError } from '../mail-error';
import { decodedBody, parseMime } from './parse-mime';
import { readMessage } from './read-message';

const bytes = (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'), 'latin1');
const read = (text: string, charset?: string) => readMessage(bytes(text), { charset });
const header = async (name: string, value: string) =>
  getHeader((await read(`${name}: ${value}\n\n`)).headers, name);
const multipart = (kind: string, ...parts: string[]) =>
  `Content-Type: multipart/${kind}; boundary=${kind}\n\n${parts.map((part) => `--${kind}\n${part}\n`).join('')}--${kind}--\n`;
const textOf = async (type: string, body: string) =>
  (await read(`Content-Type: ${type}\n\n${body}`)).text;
const names = async (text: string) =>
  (await read(text)).attachments.map(({ filename }) => filename);

describe('a message that was saved again', () => {
  const source = `From: Zoë <zoe@example.org>\n${multipart('mixed', 'Content-Type: text/plain; charset=utf-8\n\nGrüße\n', 'Content-Disposition: attachment; filename=a.txt\n\none\ntwo')}`;
  const wide = (text: string) => Buffer.from(text, 'utf16le');
  it.each([
    ['LF', Buffer.from(source)],
    ['CRLF', Buffer.from(source.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(source.replaceAll('\n', '\r'))],
    ['CR CR LF', Buffer.from(source.replaceAll('\n', '\r\r\n'))],
    ['a BOM', Buffer.from(`\uFEFF${source}`)],
    ['blank lines on top', Buffer.from(`\n \r\n${source}`)],
    ['an mbox line', Buffer.from(`From zoe@example.org Mon Jan  1 10:00:00 2024\n${source}`)],
    ['UTF-16LE', wide(`\uFEFF${source}`)],
    ['UTF-16BE without a BOM', wide(source).swap16()],
  ])('opens the same with %s', async (_, file) => {
    const original = await readMessage(file);
    expect(original).toMatchObject({ text: 'Grüße\n', warnings: [] });
    expect(original.headers[0]).toEqual({ name: 'From', value: 'Zoë <zoe@example.org>' });
    expect(original.attachments.map((one) => Buffer.from(one.bytes).toString())).toEqual([
      'one\r\ntwo',
    ]);
    expect(Buffer.from(original.root.source).toString()).toMatch(/^From: /);
  });
});

describe('refusals', () => {
  it.each([
    [' \n', /empty/],
    ['%PDF-1.7\n', /a PDF/],
    ['PK\x03\x04', /zip/],
    ['\x89PNG\n', /an image/],
    ['Note: buy milk\n', /does not start with headers/],
  ])('says what %j is', async (file, message) => {
    await expect(read(file)).rejects.toMatchObject({
      code: 'not-mail',
      message: expect.stringMatching(message) as string,
    });
  });

  it('names each limit, and reads up to it', async () => {
    const nested = (depth: number) =>
      `${'Content-Type: message/rfc822\n\n'.repeat(depth)}To: a@b.org\n\nhi`;
    const parts = (count: number) => multipart('mixed', ...Array<string>(count).fill('\nhi'));
    expect((await read(nested(50))).text).toContain('hi');
    await expect(read(nested(51))).rejects.toThrow(/limit of 50 levels/);
    expect((await read(parts(5000))).root.children).toHaveLength(5000);
    await expect(read(parts(5001))).rejects.toThrow(/limit of 5,000/);
    await expect(read(`Subject: ${'a'.repeat(270_000)}\n\n`)).rejects.toThrow(/limit of 256 KB/);
  });

  it('reads any jumble of MIME, or refuses it by name', async () => {
    const piece = fc.constantFrom(
      '\n',
      '\n\n',
      '\r',
      '--b\n',
      '--b--',
      'Content-Type: ',
      'multipart/mixed; boundary=b',
      'message/rfc822',
      'text/html',
      'text/enriched',
      '; charset=',
      'utf-7',
      'utf-32',
      'iso-2022-kr',
      "; name*=''%",
      'Content-Transfer-Encoding: base64\n',
      'To: ',
      '=?x?q?',
      '?=',
      '\xe9',
      '\0',
      '\x1b$B',
      '<a>',
      '"',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 40, size: 'max' }), async (pieces) => {
        const result = await read(`Content-Type: ${pieces.join('')}`).catch(
          (error: unknown) => error,
        );
        expect(result instanceof Error && !(result instanceof MailError)).toBe(false);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('headers', () => {
  it.each([
    '=?UTF-8?Q?B=C3=A4r=2C_Ola?= <ola@example.org>',
    '=?UTF-8?Q?B=C3=A4r,_Ola?= <ola@example.org>',
    '"=?UTF-8?Q?B=C3=A4r=2C_Ola?=" <ola@example.org>',
    '"B\xe4r, Ola" <ola@example.org>',
    'ola at example.org (=?latin1?Q?B=E4r=2C_Ola?=)',
  ])('reads %s as one person', async (value) => {
    expect(mailboxesIn((await header('From', value)) ?? '')).toEqual([
      { name: 'Bär, Ola', address: 'ola@example.org' },
    ]);
  });

  it.each([
    ['=?utf-8?q?caf=C3?=\n =?UTF-8?b?qQ==?= noir', 'café noir'],
    ['=?utf-8?q?a=0D=0ABcc:_x?=', 'a Bcc: x'],
    ['=?utf-8*en?q?why??= =?utf-8?q?_so?=', 'why? so'],
    ['=?utf-8?q??= =?utf-8?q?=C3=A9?=', 'é'],
    ['=?iso-2022-jp?B?GyRCJCIbKEI=?= =?iso-2022-jp?B?GyRCJCQbKEI=?=', 'あい'],
  ])('decodes the subject %j', async (value, expected) => {
    expect(await header('Subject', value)).toBe(expected);
  });

  it('reads raw 8-bit in the charset of the text, or in the chosen one', async () => {
    const source = 'Subject: \xe4\xc1\nContent-Type: text/plain; charset=koi8-r\n\n\xe4\xc1';
    expect(await read(source)).toMatchObject({ text: 'Да', headers: [{ value: 'Да' }, {}] });
    expect(await read(source, 'windows-1251')).toMatchObject({
      text: 'дБ',
      headers: [{ value: 'дБ' }, {}],
    });
  });
});

describe('parts', () => {
  it('keeps the exact bytes that a signature covers, and offers no signature as a file', async () => {
    const source = multipart(
      'signed',
      'A: b\n\ntext \n',
      'Content-Type: application/pgp-signature\n\nx',
    );
    expect(parseMime(bytes(source)).children[0]?.source).toEqual(bytes('A: b\n\ntext \n'));
    expect(await names(source)).toEqual([]);
  });

  it.each([
    ['base64', 'YQ==\nYg==\nYw', 'abc'],
    ['base64', 'YWJj\n-- \nlist footer', 'abc'],
    ['base64', 'Already plain, it seems.', 'Already plain, it seems.'],
    ['Quoted-Printable', 'a= \nb=3d=ZZ=', 'ab==ZZ'],
  ])('forgives %s like %j', (encoding, body, expected) => {
    const part = parseMime(bytes(`Content-Transfer-Encoding: ${encoding}\n\n${body}`));
    expect(Buffer.from(decodedBody(part)).toString()).toBe(expected);
  });

  it('finds a missing boundary, and warns of a message that is cut off', async () => {
    const original = await read(
      'Content-Type: multipart/mixed\n\n--x\nContent-Type: text/plain\n\nhi',
    );
    expect(original).toMatchObject({
      text: 'hi',
      warnings: [expect.stringMatching(/stops before/)],
    });
  });

  it('prefers plain text unless it is empty, and joins inline texts', async () => {
    const html = 'Content-Type: text/html\n\n<b>rich</b>';
    expect((await read(multipart('alternative', '\nplain', html))).text).toBe('plain');
    expect((await read(multipart('alternative', '\n ', html))).text).toBe('rich\n');
    expect((await read(multipart('mixed', '\none', '\ntwo'))).text).toBe('one\n\ntwo');
  });

  it('shows and lists the messages of a digest', async () => {
    const source = multipart('digest', '\nSubject: a/b\n\ninner');
    expect((await read(source)).text).toMatch(/Subject: a\/b\n\ninner$/);
    expect(await names(source)).toEqual(['a_b.eml']);
  });

  it.each([
    [`filename*1*=%BC.pdf; filename*0*=utf-8'de'%C3`, 'ü.pdf'],
    ['filename="=?utf-8?b?w7w=?=.pdf"', 'ü.pdf'],
    ['filename=two words.pdf', 'two words.pdf'],
    ['filename="C:\\docs\\a;b.pdf"', 'a;b.pdf'],
    ['filename="../.."', 'attachment.txt'],
    [`filename*=utf-8''a%E2%80%AEfdp.exe`, 'afdp.exe'],
  ])('names the file with %s', async (parameter, expected) => {
    expect(await names(`To: a@b.org\nContent-Disposition: attachment; ${parameter}\n\nx`)).toEqual([
      expected,
    ]);
  });
});

describe('text', () => {
  it('joins flowed paragraphs within one quote depth', async () => {
    expect(await textOf('text/plain; format=flowed', '>> a \n>> b \n> c\n From d \n-- \ne\n')).toBe(
      '>> a b \n> c\nFrom d \n-- \ne\n',
    );
    expect(await textOf('text/plain; format=Flowed; delsp=yes', 'a \nb\n')).toBe('ab\n');
  });

  it('reads text/enriched', async () => {
    const source = '<color><param>red</param>a\n<<b</color>\n\nc<excerpt>d</excerpt>';
    expect(await textOf('text/enriched', source)).toBe('a <b\nc\n> d\n');
  });

  it.each([
    [
      '<style>p{margin:0}</style><p>Yes.</p><blockquote><p>Ready?</p></blockquote>',
      'Yes.\n\n> Ready?\n',
    ],
    ['<blockquote>a<blockquote>b<br><br>c</blockquote></blockquote>', '> a\n>> b\n>>\n>> c\n'],
    [
      '<a href="https://a.org/x">see</a> <a href="https://a.org/">a.org</a> <a href="javascript:x">y</a>',
      'see <https://a.org/x> a.org y\n',
    ],
    [
      '<ul><li>a</li><li>b</li></ul><script>x</script><img src="https://a.org/t.gif">',
      '* a\n* b\n',
    ],
    ['<div>a</div><div><br></div><div>b<br></div><div>c</div>', 'a\n\nb\nc\n'],
    ['<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>', 'a | b\nc\n'],
    ['<table><tr><td>a</td><td></td><td><b>c d</b></td></tr></table>', 'a | | c d\n'],
    ['<table><tr><td>&nbsp;</td><td>Layout</td><td><img src=x></td></tr></table>', '  Layout\n'],
    ['<html><head><title>t</title></head><body>a</body></html><p>footer', 'a\n\nfooter\n'],
    [`<p>${'word '.repeat(50)}end`, `${'word '.repeat(50)}end\n`],
  ])('turns the HTML %s into text', async (html, expected) => {
    expect(await textOf('text/html', html)).toBe(expected);
  });

  it('says so when HTML is nested too deeply', async () => {
    const { warnings } = await read(`Content-Type: text/html\n\n${'<ul><li>'.repeat(5000)}x`);
    expect(warnings).toEqual([expect.stringMatching(/too deeply/)]);
  });
});
