import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFolder } from './read-folder';

const ADA = { user: 'ada@corp.example', name: 'Ada Tester' };

async function read(contents, user = ADA) {
  const files = Object.entries(contents).map(([path, content]) => ({
    path,
    base64: Buffer.from(content).toString('base64'),
  }));
  return (await readFolder({ version: 1, files, faults: [] }, user)).material;
}

const identities = (...entries) => ({ 'identities.json': JSON.stringify({ identities: entries }) });

function example(save = (text) => text) {
  const root = new URL('../../../relay/deploy/team/', import.meta.url);
  const paths = readdirSync(root, { recursive: true }).filter(
    (path) => statSync(new URL(path, root)).isFile() && !path.includes('README'),
  );
  return Object.fromEntries(
    paths.map((path) => [path, save(readFileSync(new URL(path, root), 'utf8'))]),
  );
}

test('the example folder reads with no fault, also as Windows saves it', async () => {
  const clean = await read(example());
  expect(clean).toMatchObject({
    faults: [],
    from: 'Ada Tester <ada@example.org>',
    templates: [{ name: 'Maintenance notice' }, { name: 'Welcome' }],
    contacts: [{ name: 'Accounts' }, { name: 'Operations' }, { name: 'office', source: 'team' }],
    settings: { defaults: { undoSeconds: 10 }, locked: { unlockMinutes: 5 } },
  });
  const saved = await read(
    example((text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le')),
  );
  expect({ ...saved, library: [] }).toEqual({ ...clean, library: [] });
});

test.each([
  ['templates/a.txt', 'one\n$(oops', /^Line 2: /],
  ['templates/a.txt', '', /empty/],
  ['templates/a.docx', 'PK\x03\x04\0\0word/document.xml', /not plain text/],
  ['templates/FINE.md', 'again', /same name/],
  ['templates/standard/answer.txt', '$citation', /one of: new, reply/],
  ['contacts/a.csv', 'no addresses', /no email address/],
  ['settings.json', '{"locked": {},}', /not JSON/],
  ['settings.json', '{"version": 2}', /version 1/],
  ['settings.json', '{"theme": "dark"}', /only “defaults” and “locked”/],
  ['settings.json', '{"locked": {"colour": 1}}', /“colour”: There is no such setting/],
  ['settings.json', '{"locked": {"theme": "blue"}}', /“theme”: Choose one of/],
  ['identities.json', '{"identities": [{"name": "A\\u0000"}]}', /“name” has .* U\+0000/],
  ['identities.json', '{"identities": [{"organization": "\\u202e"}]}', /U\+202E/],
  ['identities.json', '{"identities": [{"signature": "a\\n\\tb\\u001b"}]}', /U\+001B/],
  ['identities.json', '{"identities": [{"address": "nobody"}]}', /^Identity 1: “address”/],
  ['identities.json', '{"identities": [{"adress": "a@b.org"}]}', /“adress” is not one of/],
  ['identities.json', '{"identities": [{"address": "a@b.org", "sign": "no"}]}', /true or false/],
])('%s holding %j is named, and the rest loads', async (path, content, reason) => {
  const { templates, faults } = await read({ 'templates/Fine.txt': 'Hello', [path]: content });
  expect(faults).toEqual([{ path, reason: expect.stringMatching(reason) }]);
  expect(templates).toMatchObject([{ name: 'Fine' }]);
});

test('settings are cleared by removing their file, not by breaking it', async () => {
  expect((await read({})).settings).toEqual({ defaults: {}, locked: {} });
  expect(await read({ 'settings.json': '{,}' })).not.toHaveProperty('settings');
});

test('a file in templates/standard starts every message of its kind', async () => {
  const { templates } = await read({ 'Templates/Standard/Reply.TXT': 'Hello,\n$citation' });
  expect(templates).toMatchObject([{ id: 'team:standard:reply', standardFor: 'reply' }]);
});

test('a name from the sign-in stays text on its line', async () => {
  const entry = { name: '{name}', address: '{address}', headers: ['X-Author: {name}'] };
  const material = await read(identities(entry), { ...ADA, name: 'A\r\nBcc: {user}' });
  expect(material.identities).toMatchObject([
    { address: ADA.user, headers: [{ name: 'X-Author', value: 'A Bcc: {user}' }] },
  ]);
});

test('a name from the sign-in adds no address', async () => {
  const entry = { address: '{name} <{address}>', replyTo: '{name} <desk@example.org>' };
  const material = await read(identities(entry), { ...ADA, name: 'x@example.net, Lind' });
  expect(material.identities).toMatchObject([
    { address: ADA.user, replyTo: '"x@example.net, Lind" <desk@example.org>' },
  ]);
});

test('with a shared sign-in, a pattern is left out and a shared address stays', async () => {
  const material = await read(identities({ address: '{user}@b.org' }, { address: 'a@b.org' }), {});
  expect(material.identities).toMatchObject([{ address: 'a@b.org' }]);
  expect(material.faults[0].reason).toBe('Identity 1: Your sign-in gives nothing for {user}.');
});

test('only what the policy lets the user send as is offered', async () => {
  const senders = { from: ['*@xn--bcher-kva.example'], exemptServers: ['own'] };
  const folder = identities(
    { address: 'support@example.org', default: true },
    { address: 'Ada@bücher.example', otherAddresses: 'a@bücher.example, b@b.org', default: true },
    { address: 'ada@example.net', server: 'own' },
  );
  expect(await read(folder, { ...ADA, senders, firstServer: 'main' })).toMatchObject({
    identities: [{ otherAddresses: ['a@bücher.example'] }, { address: 'ada@example.net' }],
    from: 'Ada@bücher.example',
    faults: [],
  });
  expect((await read(folder, { ...ADA, senders, firstServer: 'own' })).identities).toHaveLength(3);
});
