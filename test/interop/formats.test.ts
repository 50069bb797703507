import { randomBytes } from 'node:crypto';
import { isFormatPatch } from '@sealwax/shared/patches/patch-file';
import { missingNumbers, readPatches } from '@sealwax/shared/patches/read-patches';
import { seriesDrafts } from '@sealwax/shared/patches/series-drafts';
import PostalMime from 'postal-mime';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { buildMessage } from '../support/build-message';
import { AWKWARD_TEXT, Repository } from '../support/git';

const inFormat = (format, body, files?) =>
  buildMessage({ headers: { 'X-Sealwax-Format': format }, body, files });
const shape = ({ type, children }) =>
  children.length > 0 ? { [type]: children.map(shape) } : type;

describe('formats', () => {
  test('Markdown is the typed text and then HTML, and Text is text alone', async () => {
    const body = '**Due** Friday\n\n- one\n- two\n';
    const { outline, raw, head } = await inFormat('markdown', body);
    const { text, html } = await PostalMime.parse(raw);
    expect(shape(outline)).toEqual({ 'multipart/alternative': ['text/plain', 'text/html'] });
    expect(text.trim()).toBe(body.trim());
    expect(html).toMatch(/<strong>Due<\/strong> Friday.*<li>one.*<li>two/s);
    expect(head).not.toContain('X-Sealwax');
    expect((await inFormat('text', body)).outline.type).toBe('text/plain');
  });

  test('the text beside HTML unflows to the paragraphs that were typed', async () => {
    const paragraph = 'word '.repeat(40).trim();
    const { raw, wire } = await inFormat('markdown', `${paragraph}\n\n${paragraph}\n`);
    expect(wire).toContain('format=flowed');
    const ends = wire
      .match(/^word.*/gm)
      .slice(0, 6)
      .map((line) => line.endsWith(' '));
    expect(ends).toEqual([true, true, false, true, true, false]);
    expect((await PostalMime.parse(raw)).text.trim()).toBe(`${paragraph}\n\n${paragraph}`);
  });

  test('a shown image goes once, inside the HTML, and the others stay attached', async () => {
    const files = { 'a.png': randomBytes(9), 'b.png': randomBytes(9) };
    const related = { 'multipart/related': ['text/html', 'image/png'] };
    expect(shape((await inFormat('markdown', '![](a.png) ![](a.png)\n', files)).outline)).toEqual({
      'multipart/mixed': [{ 'multipart/alternative': ['text/plain', related] }, 'image/png'],
    });
  });

  test('Verbatim changes no line', async () => {
    const body = ` lead\n>quote \nFrom x\n${'word '.repeat(40)}\n`;
    const { raw, wire } = await inFormat('verbatim', body);
    expect(wire).not.toContain('flowed');
    expect((await PostalMime.parse(raw)).text.replaceAll('\r', '')).toBe(body);
  });

  test('a diff makes a Markdown draft verbatim', async () => {
    const { outline } = await inFormat('markdown', '--- a\n+++ b\n@@ -1 +1 @@\n-a\n+b\n');
    expect(outline.type).toBe('text/plain');
  });
});

describe('patches', () => {
  let repository;
  beforeEach(() => void (repository = new Repository()));
  afterEach(() => repository.remove());

  async function sent(files) {
    const environment = { now: () => new Date(), randomBytes };
    const { drafts } = await seriesDrafts(await readPatches(files), 'ada@example.org', environment);
    const built = drafts.map(({ draft, contents }) =>
      buildMessage({
        headers: Object.fromEntries(draft.headers.map(({ name, value }) => [name, value])),
        body: draft.body.replace(/<#part type=.*\n<#\/part>\n$/, ''),
        files: contents.size > 0 ? { 'changes.patch': contents.get('diff') } : {},
      }),
    );
    return (await Promise.all(built)).map(({ raw }) => raw);
  }

  test.each([
    ['awkward text', AWKWARD_TEXT],
    ['mostly non-ASCII text', '世界世界世界\n'.repeat(200)],
    ['CRLF lines', 'one\r\ntwo\r\n'],
    ['Latin-1', Buffer.from('Grüße\n', 'latin1')],
    ['binary data', Buffer.from([0, 1, 2, 255])],
    ['no final newline', 'end'],
  ])('with %s apply to the same tree and author', async (_, content) => {
    repository.commit('Ändern\n\nWeil es schöner ist.', { 'a.txt': content });
    const expected = repository.history();
    expect(repository.historyFrom(await sent(repository.formatPatch()))).toBe(expected);
  });

  test('pasted into the text keep their lines, are not flowed and apply', async () => {
    const line = 'word '.repeat(26).slice(0, 129);
    repository.commit('Lunch', { 'a.txt': `one\n\ntwo\n\tindented\n${line}\n` });
    const diff = repository.git(['diff', 'base']);
    expect(diff.split('\n')).toEqual(expect.arrayContaining([' ', '+\tindented', `+${line}`]));
    const headers = { From: 'Zoë Author <zoe@example.org>', Subject: 'Lunch' };
    const { raw, wire } = await buildMessage({ headers, body: diff });
    expect(wire).not.toContain('flowed');
    expect((await PostalMime.parse(raw)).text.replaceAll('\r', '')).toBe(diff);
    const expected = repository.history();
    expect(repository.historyFrom([raw])).toBe(expected);
  });

  test.each([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('in one file saved with %s read as the clean files do', async (_, save) => {
    repository.commit('One', { 'a.txt': AWKWARD_TEXT });
    repository.commit('Two', { 'b.txt': AWKWARD_TEXT });
    const files = repository.formatPatch();
    const bytes = save(files.map((file) => file.bytes.toString()).join(''));
    const read = async (all) =>
      (await readPatches(all)).map(({ headers, text }) => [headers, text]);
    expect(isFormatPatch(bytes.subarray(0, 1024))).toBe(true);
    expect(await read([{ name: 'all.mbox', bytes }])).toEqual(await read(files));
  });

  test('gaps, doubles and other files are named', async () => {
    repository.commit('One', { 'a.txt': '1\n' });
    repository.commit('Two', { 'a.txt': '2\n' });
    const [, second] = repository.formatPatch();
    expect(missingNumbers(await readPatches([second]))).toEqual([1]);
    await expect(readPatches([second, second])).rejects.toThrow('one series');
    const other = { name: 'x.txt', bytes: Buffer.from('Hello') };
    await expect(readPatches([other])).rejects.toThrow('“x.txt” is not a patch');
  });
});
