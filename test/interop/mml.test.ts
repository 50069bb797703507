import { checkMml } from '@sealwax/shared/checks/mml';
import { PART_COMMANDS } from '@sealwax/shared/commands/parts';
import { bodyOffset } from '@sealwax/shared/draft/text-form';
import { quoteMml } from '@sealwax/shared/mml/quote';
import { formatTag } from '@sealwax/shared/mml/tag';
import { parseMime } from '@sealwax/shared/read/parse-mime';
import { asksEncryption } from '@sealwax/shared/security/requests';
import fc from 'fast-check';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { describePart } from '../conformance/ops/mml';
import { buildMessage } from '../support/build-message';
import { contextWith, passOn, send } from '../support/responses';

const treeOf = (bytes) => describePart(parseMime(bytes));

test.each([
  ['iso-8859-1', 'Déjà vu'],
  ['ISO-8859-15', '5 €'],
  ['koi8-r', 'Привет'],
  ['shift_jis', '昼食'],
  ['iso-2022-jp', '昼食'],
  ['gb2312', '午饭'],
])('text is really written in %s', async (charset, text) => {
  const { raw, wire } = await buildMessage({ body: `<#part charset=${charset}>\n${text}\n` });
  expect(wire).toContain(`charset=${charset}`);
  expect((await PostalMime.parse(raw)).text?.trim()).toBe(text);
});

test('dates, size and format reach the headers', async () => {
  const date = 'Tue, 05 Mar 2024 10:00:00 +0000';
  const { wire } = await buildMessage({
    body: `<#part read-date="${date}" size=3 format=fixed>\nHi`,
  });
  for (const text of [`read-date="${date}"`, 'size=3', 'format=fixed'])
    expect(wire).toContain(text);
});

test('a digest holds messages, and an enclosed one shows no Bcc', async () => {
  const body =
    '<#multipart type=digest>\n<#part>\nSubject: a\n\nA\n<#mml>\nBcc: bo@example.org\n\nB\n';
  const { raw, wire } = await buildMessage({ body });
  const entry = (text) => ({ type: 'message/rfc822', children: [{ text }] });
  expect(await treeOf(raw)).toMatchObject({ children: [entry('A\n'), entry('B\n')] });
  expect(wire).not.toContain('bo@example.org');
});

test.each(['mml', 'external'])('<#%s> can ask for encryption', (name) => {
  expect(asksEncryption(`<#${name} encrypt=pgpmime>`)).toBe(true);
});

test.each([
  ['<#part colour=red>', 'colour'],
  ['<#part filename=gone.pdf>', 'gone.pdf'],
  ['<#part charset=iso-8859-1>', '€'],
  ['<#part charset=klingon>', 'klingon'],
  ['<#part read-date=soon>', 'soon'],
  ['<#part sign=wax>', 'method'],
  ['<#multipart type=signed>', 'by hand'],
  ['<#external access-type=ftp name=a>', 'site'],
  ['<#mml type=text/plain>', 'text/plain'],
])('the check and the build refuse %s alike', async (tag, cause) => {
  const body = `Hi\n${tag}\n5 €\n`;
  const findings = await checkMml(
    { headers: [], body, files: [] },
    { ...contextWith(), server: null },
  );
  expect(findings).toMatchObject([
    { message: expect.stringContaining(cause), place: { range: { from: 3, to: 3 + tag.length } } },
  ]);
  await expect(buildMessage({ body })).rejects.toThrow(findings[0]?.message);
});

test('MIME to MML to MIME keeps the tree and the content', async () => {
  const words = fc.constantFrom('a', 'é', '昼', '\n', ' b', '<#part>', '<#!mml>', '"', '\n> q');
  const text = fc.array(words, { maxLength: 8 }).map((all) => quoteMml(all.join('')));
  const element = (name, options, content) =>
    `${formatTag(name, options)}\n${content}<#/${name}>\n`;
  const leaf = fc.oneof(
    fc
      .tuple(
        fc.constantFrom<object>(
          {},
          { type: 'text/html' },
          { description: 'Größe "1"', disposition: 'inline' },
          { filename: 'é.txt', nofile: 'yes' },
          { type: 'image/png', id: 'a@b' },
        ),
        text,
      )
      .map(([options, content]) => element('part', options, content)),
    text.map((content) => element('mml', {}, `Subject: é\n\n${content}`)),
    fc.constant(element('external', { url: 'https://example.org/a.pdf' }, '')),
  );
  const group = (child) =>
    fc
      .tuple(
        fc.constantFrom('mixed', 'alternative', 'related', 'digest'),
        fc.array(child, { minLength: 1, maxLength: 3 }),
      )
      .map(([type, children]) => element('multipart', { type }, children.join('')));
  const property = fc.asyncProperty(group(fc.oneof(leaf, group(leaf))), async (body) => {
    const { raw } = await buildMessage({ body, headers: { Subject: 'Tree' } });
    const { wire } = await send(await passOn('edit-as-new', raw), {});
    expect(await treeOf(Buffer.from(wire, 'latin1'))).toEqual(await treeOf(raw));
  });
  await fc.assert(property, { seed: 5, numRuns: 100 });
}, 60_000);

function encrypt(marked) {
  const start = bodyOffset({ headers: [] });
  const draft = { headers: [], files: [], body: marked.replace(/[[\]]/g, '') };
  const selection = { anchor: start + marked.indexOf('['), head: start + marked.indexOf(']') - 1 };
  return PART_COMMANDS.find(({ name }) => name === 'encrypt-part')?.run(
    { draft, selection },
    contextWith(),
    '',
  );
}

test('a selection is encrypted whole, with any parts in it', async () => {
  expect((await encrypt('a\n[b]\nc'))?.draft.body).toBe(
    'a\n<#part encrypt=pgpmime>\nb\n<#/part>\nc',
  );
  expect((await encrypt('[a<#part>b<#/part>]'))?.draft.body).toMatch(/^<#multipart encrypt=/);
  expect(() => encrypt('<#part encrypt=smime>\na[b]c')).toThrow('inside another part');
});
