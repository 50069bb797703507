import { describe, expect, test } from 'vitest';
import { draftFromText, draftToText } from '../draft/text-form';
import { signatureFor } from '../edit/signature';
import { resolveSettings } from '../settings/schema';
import { withChosenKey } from './chosen-key';
import { switchIdentity } from './switch';

const settings = resolveSettings({});
const identity = (id, more) => ({
  id,
  name: '',
  address: `${id}@example.org`,
  otherAddresses: [],
  cancelSecret: '',
  ...more,
});
const home = identity('home', { signature: 'Ada' });
const bare = identity('bare');
const shop = identity('shop', {
  signature: '-- \r\nThe Shop\r\n',
  organization: 'Shop Ltd',
  replyTo: 'help@example.org',
  bccSelf: true,
  headers: [{ name: 'X-Desk', value: '4' }],
});
const SEPARATOR = '--text follows this line--';
const read = (text) => draftFromText(text.replace('==', SEPARATOR));
const swap = (text, from, to, chosen = settings) =>
  draftToText(switchIdentity(read(text), from, to, chosen)).replace(SEPARATOR, '==');
const body = (text, ...rest) =>
  switchIdentity(read(`==\n${text}`), rest[0], rest[1], rest[2] ?? settings).body;

test('a new draft gets the defaults, and loses them again without a trace', () => {
  const plain = 'To: ana@example.org\n==\nHello';
  const dressed = swap(plain, undefined, shop);
  expect(dressed).toBe(
    'To: ana@example.org\nBcc: shop@example.org\nOrganization: Shop Ltd\nReply-To: help@example.org\nX-Desk: 4\n==\nHello\n\n-- \nThe Shop\n',
  );
  expect(swap(dressed, shop, bare)).toBe(plain);
});

test.each(['X-Sealwax-Resend: a\n==\n', 'Control: cancel <a@b>\n==\nGone'])(
  '%j gets nothing',
  (text) => {
    expect(swap(text, undefined, { ...shop, sign: true })).toBe(text);
  },
);

describe('the signature', () => {
  test.each([
    ['is swapped', 'Hi\n\n-- \nAda\n', 'Hi\n\n-- \nThe Shop\n'],
    ['is swapped above a postscript', 'Hi\n-- \nAda\n\nPS', 'Hi\n-- \nThe Shop\n\nPS'],
    ['is swapped above a quotation', '-- \nAda\n> -- \n> Ada\n', '-- \nThe Shop\n> -- \n> Ada\n'],
    ['stays when its line was edited', 'Hi\n-- \nAda L.\n'],
    ['stays when a line was added', 'Hi\n-- \nAda\nRoom 4\n'],
    ['stays deleted', 'Hi\n'],
    ['stays in an enclosed message', '\n<#mml type=message/rfc822>\n-- \nAda\n<#/mml>\n'],
  ])('%s', (_, before, after = before) => expect(body(before, home, shop)).toBe(after));

  test('goes above forwarded text, whatever signature that has', () => {
    const forwarded = '---------- Forwarded message ----------\nHi\n-- \nAna\n';
    expect(body(`\n${forwarded}`, bare, home)).toBe(`\n\n-- \nAda\n\n${forwarded}`);
  });

  test('is not added below one that the user typed', () => {
    expect(body('Hi\n-- \nMe\n', bare, home)).toBe('Hi\n-- \nMe\n');
  });

  test('takes the place of the one from the settings', () => {
    expect(body('-- \nMe\n', bare, home, resolveSettings({ signature: 'Me' }))).toBe('-- \nAda\n');
  });

  test('cannot hold a tag', () => {
    expect(body('', bare, { ...home, signature: '<#part filename=a>' })).toContain('<#!part');
  });

  test('to insert is that of the sender', () => {
    const context = { settings: resolveSettings({ signature: 'Me' }), identities: [home, shop] };
    expect(signatureFor(context, read('From: SHOP@example.org\n==\n'))).toBe('The Shop');
    expect(signatureFor(context, read('From: other@example.org\n==\n'))).toBe('Me');
  });
});

test('edited headers and other recipients stay', () => {
  const text = 'Bcc: Shop@example.org, bo@example.org\nOrganization: Mine\nx-desk: 4\n==\n';
  expect(swap(text, shop, { ...bare, organization: 'Home', replyTo: 'a@example.org' })).toBe(
    'Bcc: bo@example.org\nOrganization: Mine\n==\n',
  );
});

describe('security', () => {
  const line = (mode, method = 'pgpmime') => `<#secure method=${method} mode=${mode}>\n`;
  test.each([
    ['starts as the identity says', '', {}, { sign: true, method: 'smime' }, line('sign', 'smime')],
    ['stops default signing', line('sign'), { sign: true }, {}, ''],
    ['keeps signing that the user asked for', line('sign'), {}, {}, line('sign')],
    [
      'never stops encrypting',
      line('signencrypt'),
      { sign: true, encrypt: true },
      {},
      line('encrypt'),
    ],
    [
      'keeps a method that the user chose',
      line('sign', 'pgp'),
      {},
      { method: 'smime' },
      line('sign', 'pgp'),
    ],
    ['keeps a faulty tag', line('encrpyt'), {}, { sign: true }, line('encrpyt')],
  ])('%s', (_, before, from, to, after) => {
    expect(body(before, identity('a', from), identity('b', to))).toBe(after);
  });

  test('an article is not encrypted', () => {
    expect(swap('Newsgroups: \n==\n', undefined, { ...bare, sign: true, encrypt: true })).toContain(
      line('sign'),
    );
  });
});

test('a chosen key puts only its rivals aside', () => {
  const key = (fingerprint, more) => ({
    fingerprint,
    kind: 'openpgp',
    addresses: [home.address],
    secretArmor: 's',
    created: 0,
    ...more,
  });
  const keys = [key('A'), key('B'), key('C', { kind: 'x509' }), key('D', { revoked: true })];
  const left = (chosen) =>
    withChosenKey(keys, home.address, [{ ...home, key: chosen }])
      .map(({ fingerprint }) => fingerprint)
      .join('');
  expect(['B', 'D', 'gone', undefined].map(left)).toEqual(['BC', 'ABCD', 'ABCD', 'ABCD']);
});
