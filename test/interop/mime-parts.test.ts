import { randomBytes } from 'node:crypto';
import { estimateSize } from '@sealwax/shared/build/estimate-size';
import { simpleParser } from 'mailparser';
import PostalMime, { decodeWords } from 'postal-mime';
import { describe, expect, it } from 'vitest';
import { buildMessage } from '../support/build-message';

describe('text', () => {
  it.each([
    ['7bit', 'Hello.\n'],
    ['7bit', 'word '.repeat(100)],
    ['quoted-printable', 'Grüße aus Köln\n'],
    ['quoted-printable', 'x'.repeat(1200)],
    ['base64', 'Привет, как дела? Всё хорошо.\n'],
  ])('goes as %s when that is best', async (encoding, body) => {
    expect((await buildMessage({ body })).outline).toMatchObject({ type: 'text/plain', encoding });
  });

  it('ends the last line of a message', async () => {
    expect((await buildMessage({ body: 'hi' })).wire).toMatch(/\r\n\r\nhi\r\n$/);
  });

  it('never flows the lines of a part tag', async () => {
    const text = `+${'word '.repeat(30)}\n \n\ttab\n`;
    const { wire, raw } = await buildMessage({ body: `<#part type=text/plain>\n${text}` });
    expect(wire).not.toContain('flowed');
    expect((await simpleParser(raw)).text).toBe(text);
  });
});

describe('attachments', () => {
  it('names a file for both new and old readers', async () => {
    const name = `Übersicht 予算; "final" ${'é'.repeat(80)}.pdf`;
    const { raw, wire } = await buildMessage({ files: { [name]: randomBytes(9) } });
    expect(wire).toMatch(/filename\*0\*=UTF-8''.*\r\n filename\*1\*=/);
    expect((await simpleParser(raw)).attachments[0]?.filename).toBe(name);
    expect(decodeWords(/ name="([^"]+)"/.exec(wire)?.[1]?.replaceAll('\r\n', '') ?? '')).toBe(name);
  });

  it.each([
    ['utf-8', Buffer.from('\uFEFFa\nb\r\nü\r')],
    ['utf-16', Buffer.from('\uFEFFGrüße\r\n', 'utf16le')],
    [undefined, Buffer.from('Grüße\n', 'latin1')],
  ])('sends a text file byte for byte, labelled %s', async (charset, bytes) => {
    const { raw, wire } = await buildMessage({ body: '', files: { 'a.txt': bytes } });
    expect((await simpleParser(raw)).attachments[0]?.content).toEqual(bytes);
    expect(/charset=([\w-]+)/.exec(wire)?.[1]).toBe(charset);
  });

  it.each([
    ['7bit', 'Subject: a\n\nb\n'],
    ['8bit', 'Subject: a\r\n\r\nGrüße\r\n'],
  ])('encloses a message as %s with CRLF', async (encoding, text) => {
    const { outline, wire } = await buildMessage({ files: { 'note.eml': Buffer.from(text) } });
    expect(outline.children[1]).toMatchObject({ type: 'message/rfc822', encoding });
    expect(outline.encoding ?? '7bit').toBe(encoding);
    expect(wire).toContain(text.replace(/\r?\n/g, '\r\n'));
  });

  it.each([
    `Subject: a\n\n${'b'.repeat(999)}\n`,
    'Subject: a\r\rb',
    'Subject: a\n\n\0',
    'not mail',
    '',
  ])('sends a message that cannot be enclosed as plain data (%#)', async (text) => {
    const { raw } = await buildMessage({ files: { 'note.eml': Buffer.from(text) } });
    const [file] = (await PostalMime.parse(raw, { attachmentEncoding: 'utf8' })).attachments;
    expect(file).toMatchObject({ mimeType: 'application/octet-stream', content: text });
  });

  it('estimates the encoded size to within a percent', async () => {
    const { draft, raw } = await buildMessage({ files: { 'a.bin': randomBytes(800_000) } });
    expect(Math.abs(estimateSize(draft) / raw.length - 1)).toBeLessThan(0.01);
  });

  it('refuses files over the limit without reading them', async () => {
    const context = { sizeLimit: 1000, readFile: () => Promise.reject(new Error('read')) };
    await expect(buildMessage({ files: { a: randomBytes(2000) }, context })).rejects.toThrow(
      /2 KB.*1 KB/,
    );
  });
});

describe('tags', () => {
  it('nests multiparts', async () => {
    const body =
      '<#multipart type=alternative>\nHi\n<#part type=text/html>\n<p>Hi</p>\n<#/multipart>\n';
    const { outline, raw } = await buildMessage({ body, files: { 'a.png': randomBytes(3) } });
    expect(outline.children.map(({ type }) => type)).toEqual([
      'multipart/alternative',
      'image/png',
    ]);
    expect(await simpleParser(raw)).toMatchObject({ text: 'Hi\n', html: '<p>Hi</p>\n' });
  });

  it.each([
    ['<#part filename=/etc/passwd>\n<#/part>\n', /“\/etc\/passwd” is not attached/],
    ['<#part filename=a>\nlost words\n', /would be lost/],
    ['<#part encrypt=pgpmime>\nsecret\n', /no OpenPGP key for ana@example.org/],
    ['<#part type="a/b; c">\n', /not a valid type/],
    ['<#multipart type=signed>\na\n<#/multipart>', /by hand/],
    ['<#part sign=pgpmine>\n', /take a method/],
    ['<#secure method=pgp mode=sign>\nHi\n', /attachments/],
  ])('refuses %j', async (body, message) => {
    await expect(buildMessage({ body, files: { a: randomBytes(1) } })).rejects.toThrow(message);
  });
});
