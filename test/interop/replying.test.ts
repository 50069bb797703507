import { rewrapQuotations } from '@sealwax/shared/commands/text/quoting';
import { readMessage } from '@sealwax/shared/read/read-message';
import { citationSteps } from '@sealwax/shared/respond/cite';
import { respond } from '@sealwax/shared/respond/respond';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { contextWith, send } from '../support/responses';

const context = contextWith({ attributionFormat: '' });

/** The state in which the composer opens: addressed, with the original quoted. */
async function reply(head, body = 'Hi\n', kind = 'reply') {
  const original = await readMessage(Buffer.from(`${head}\nSubject: Lunch\n\n${body}`));
  const { draft } = await respond(kind, original, context);
  const blank = { draft, selection: { anchor: 0, head: 0 } };
  return citationSteps(blank, original, context.settings).at(-1);
}

async function received(state) {
  const { sent, wire } = await send(state, {});
  return { ...(await PostalMime.parse(sent[0].bytes)), envelope: sent[0].to, wire };
}

const quoted = (text) => text.split(/\r?\n/).filter((line) => /^>.*\w/.test(line));

const OWN = 'From: ada@example.org\nTo: ada@example.org';
const LIST =
  'From: ana@example.org\nTo: dev@example.org\nList-Post: <mailto:dev@example.org>\nMail-Followup-To: dev@example.org';

test.each([
  ['reply', 'own mail', 'ana', 'From: ada@example.org\nTo: ana@example.org'],
  ['reply', 'a web form', 'guest', `${OWN}\nReply-To: guest@example.org`],
  [
    'reply',
    'a form that names me',
    'guest',
    `${OWN}\nReply-To: ada@example.org, guest@example.org`,
  ],
  ['reply', 'a list post', 'ana', LIST],
  ['list-reply', 'a list post', 'dev', LIST],
  ['wide-reply', 'a list post', 'dev', LIST],
])('a %s to %s goes to %s alone', async (kind, _, name, head) => {
  const address = `${name}@example.org`;
  expect(await received(await reply(head, 'Hi\n', kind))).toMatchObject({
    to: [{ address }],
    envelope: [address],
  });
});

test('a comma in an encoded name is still one person when the reply is read', async () => {
  const state = await reply('From: =?UTF-8?Q?B=C3=A4r=2C_Ola?= <ola@example.org>');
  expect(await received(state)).toMatchObject({
    to: [{ name: 'Bär, Ola', address: 'ola@example.org' }],
    envelope: ['ola@example.org'],
  });
});

test('an HTML original keeps its quote levels and loses its CSS', async () => {
  const html = '<style>p{margin:0}</style><p>Yes.</p><blockquote><p>Ready?</p></blockquote>';
  const { draft } = await reply('From: ana@example.org\nContent-Type: text/html', html);
  expect(quoted(draft.body)).toEqual(['> Yes.', '>> Ready?']);
  expect(draft.body).not.toContain('margin');
});

test('a fixed line is quoted and sent whole, and a rewrap keeps its depth', async () => {
  const line = `+${'word '.repeat(21)}last`;
  const state = await reply('From: ana@example.org', `${line}\n`);
  expect(quoted(state.draft.body)).toEqual([`> ${line}`]);
  expect(quoted((await received(state)).text)).toEqual([`> ${line}`]);
  const lines = quoted(rewrapQuotations.run(state, context).draft.body);
  expect(lines).toEqual([expect.stringMatching(/^> \+word/), expect.stringMatching(/^> word/)]);
  expect(lines.map((each) => each.slice(2)).join(' ')).toBe(line);
});

test('References of a deep thread keep the first id and end with the parent', async () => {
  const ids = Array.from({ length: 120 }, (_, index) => `<n${index}@example.org>`);
  const parent = '<parent@example.org>';
  const head = `From: ana@example.org\nMessage-ID: ${parent}\nReferences: ${ids.join('\n ')}`;
  const { wire } = await received(await reply(head));
  const [, written] = /^References:(.*(?:\r\n .*)*)/m.exec(wire);
  expect(written.trim().split(/\s+/)).toEqual([ids[0], ...ids.slice(-19), parent]);
  expect(written).not.toMatch(/.{79}/);
});
