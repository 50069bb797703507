import { expect, test } from 'vitest';
import { readPolicy } from '../config/policy';
import { MessageScanner } from '../submission/message-scanner';
import { checkSenders } from './check-senders';
import { grantOf } from './grant';

const policy = readPolicy(
  JSON.stringify([
    { users: ['ADA@example.org', 'group:desk'], from: ['Support@Example.org', '@bücher.example'] },
    {
      users: '*@example.org',
      from: ['{user}+*@example.org', '{user}@*.example.net', 'kate@example.org'],
      envelopeFrom: 'bounces@example.org',
    },
    { users: 'boss@example.org', resend: 'any' },
    { Users: 'intern@example.org', RESEND: 'None' },
  ]),
);
const RELAYS = [{ name: 'main', account: 'relay' }];
const grantFor = (name, groups) => grantOf({ auth: 'oidc', policy }, RELAYS, { name, groups });
const resent = (by) => `Resent-From: ${by}@example.org\nResent-Date: now\n`;

function check(header, user = 'ada@example.org', envelope = user) {
  const scanner = new MessageScanner();
  scanner.scan(Buffer.from(`${header}\n\nFrom: ceo@example.org\n`.replaceAll('\n', '\r\n')));
  checkSenders(grantFor(user), envelope, scanner.originFields);
}

test.each([
  ['From: ada@example.org'],
  ['FROM : "Tester, Ada" (at (the) desk)\n\t<ADA@EXAMPLE.ORG>\nSubject: a\n ceo@example.org'],
  ['From: =?utf-8?q?Zo=C3=AB?= A. <"ada"@example.org>'],
  ['From: Zoë <support@example.org>, ada@example.org\nSender: ada@example.org'],
  ['From: any@xn--bcher-kva.example'],
  ['From: any@BÜCHER.example'],
  ['From: ada+list@example.org'],
  ['From: ada@mail.example.net'],
  ['From: ada@example.org', 'ada@example.org', 'bounces@example.org'],
  [`${resent('ada')}From: someone@example.com`],
  [`${resent('ada')}Resent-Sender: list@example.com\nFrom: support@example.org`],
  [`${resent('boss')}${resent('ada')}From: a group:;`, 'boss@example.org'],
])('%j is allowed', (...given) => {
  expect(() => check(...given)).not.toThrow();
});

test.each([
  [/send as ceo@/, 'From: ceo@example.org'],
  [/send as ceo@/, 'From: ada@example.org,\n ceo@example.org'],
  [/send as ceo@/, 'From: "ada@example.org" <ceo@example.org>'],
  [/send as ceo@/, 'From: ceo@example.org (ada@example.org)'],
  [/send as ceo@/, 'From: ada@example.org\nSender: ada@example.org\nsender: ceo@example.org'],
  [/send as support@/, 'From: support@example.org', 'bo@example.org'],
  [/send as bounces@/, 'From: bounces@example.org'],
  [/send as/, 'From: ada@example.org.example.com'],
  [/send as/, 'From: ada@badexample.net'],
  [/send as/, 'From: \u212Aate@example.org'],
  [/send as/, 'From: ceo@example.org', '*@example.org', 'kate@example.org'],
  [/send as/, 'From: ceo@mail.example.net', '*@example.org', 'kate@example.org'],
  [/envelope sender/, 'From: ada@example.org', 'ada@example.org', 'ceo@example.org'],
  [/plain list/, 'From: ceo@example.org <ada@example.org>'],
  [/plain list/, 'From: <ceo@example.org> <ada@example.org>'],
  [/plain list/, 'From: ceo@example.org: ada@example.org;'],
  [/plain list/, 'From: ada@example.org (ceo@example.org'],
  [/plain list/, 'From: <@example.com:ada@example.org>'],
  [/plain list/, 'From: "ceo@example.org"@bücher.example'],
  [/plain list/, 'From: =?utf-8?q?ceo=40example.org?=@bücher.example'],
  [/plain list/, 'From: ada@bücher.example/x'],
  [/plain list/, 'From:'],
  [/send as ceo@/, `${resent('ceo')}From: ada@example.org`],
  [/resend mail from ceo@/, `${resent('ada')}From: ceo@example.org`],
  [/resend mail from/, `${resent('ada')}From: ceo@board.example.org`],
  [/resend mail from/, `${resent('ada')}${resent('ceo')}From: someone@example.com`],
  [/resend mail from/, `${resent('intern')}From: someone@example.com`, 'intern@example.org'],
  [/send as someone@/, `From: someone@example.com\n${resent('ada')}Subject: a`],
  [/send as someone@/, 'Resent-From: ada@example.org\nFrom: someone@example.com'],
])('%s: %j', (words, ...given) => {
  expect(() => check(...given)).toThrow(words);
});

test('a group gives its shared addresses', () => {
  expect(grantFor('cy@example.com', ['desk']).from).toEqual([
    'cy@example.com',
    'support@example.org',
    '*@xn--bcher-kva.example',
  ]);
});

test('with no policy, only a named user on an account that is not their own is restricted', () => {
  const own = { name: 'own', account: 'user' };
  const grant = (auth, servers) =>
    grantOf({ auth, policy: null }, servers, { name: 'A@b.example' });
  expect(grant('token', RELAYS)).toBeNull();
  expect(grant('smtp', [own])).toBeNull();
  expect(grant('proxy', RELAYS)).toMatchObject({ from: ['a@b.example'], exemptServers: [] });
  expect(grant('smtp', [own, ...RELAYS]).exemptServers).toEqual(['own']);
});
