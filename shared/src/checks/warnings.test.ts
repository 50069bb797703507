import { expect, test } from 'vitest';
import { getHeader } from '../draft/headers';
import { resolveSettings } from '../settings/schema';
import { likelyDomain } from './likely-domain';
import { checkDraft } from './run-checks';
import { switchOf } from './switches';

const PATCH = 'diff --git a/x b/x\n@@ -1 +1 @@\n-attached\n+\ufeff\x1b[0m\f\n';
const NEWS = { Newsgroups: 'rec.gardens' };
const many = (count, domain = () => 'example.org') =>
  Array.from({ length: count }, (_, index) => `r${index}@${domain(index)}`).join(', ');

function draftWith(changes, body = 'Hello\n') {
  const values = { From: 'ada@example.org', To: 'bo@example.org', Subject: 'Hi', ...changes };
  const headers = Object.entries(values).map(([name, value]) => ({ name, value }));
  return { headers, body, files: [] };
}

function check(draft, settings = {}) {
  return checkDraft(draft, {
    settings: resolveSettings({ newsRoute: 'file', ...settings }),
    server: null,
  });
}

test.each([
  '',
  'Thanks!\n\nBo writes:\n> See attached\u200b.\n',
  'Hi\n-- \nAny attached file is confidential.\n',
  'FYI\n-------- Forwarded message --------\nSee attached\u200b.\n',
  'No strings attached. The file you attached is fine. I am attached to it.',
  'Thanks for the attachment. See https://example.org/attached and `attached`.',
  '```\nattached = true\n```\n',
  'See attached.\n<#part type=text/plain disposition=attachment>\nx\n<#/part>\n',
  '👩‍👩‍👧 ❤️‍🔥 👩🏽‍💻 🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}',
  'می\u200cخواهم क्\u200dष สวัสดี\u200bครับ a\u00a0b',
  'שלום \u200fabc\u200e \u2067עולם\u2069',
  PATCH,
])('%j raises no question', async (body) => {
  expect(await check(draftWith({}, body))).toEqual([]);
});

test.each([
  ['attachment', {}, '> Send it?\nIt is attached.'],
  ['attachment', {}, 'The plan is attached to this email.'],
  ['attachment', {}, 'Anbei der Plan.'],
  ['attachment', {}, 'Veuillez trouver ci-joint le plan.'],
  ['attachment', {}, 'Отчёт во вложении.'],
  ['attachment', {}, '資料を添付します。'],
  ['invisible', {}, 'pay\u200bpal a\u200db \u{e0041}'],
  ['invisible', {}, 'שלום \u202egpj.exe\u202c'],
  ['invisible', { Subject: 'Re: \u202eHi' }, 'Hi'],
  ['illegible', {}, 'a\x07b\ufffd\ud800'],
  ['domain-typo', { To: 'Bo <bo@GMIAL.com>, cy@gmial.com' }, 'Hi'],
  ['domain-typo', { Cc: 'bo@intranet' }, 'Hi'],
  ['wide-reply', { 'In-Reply-To': '<a@x.org>', Cc: many(20) }, 'Hi'],
  ['date', { Date: 'tomorrow' }, 'Hi'],
  ['date', { Date: '30 Feb 2026 10:00 +0000' }, 'Hi'],
  ['date', { Date: 'Tue, 2 Mar 2026 10:00 +0000' }, 'Hi'],
  ['id-domain', { 'Message-ID': '<a@localhost>' }, 'Hi'],
  ['control', { ...NEWS, Sendsys: 'all' }, 'Hi'],
  ['quoting-style', NEWS, 'Yes.\nBo writes:\n> Well?\n'],
  ['long-lines', NEWS, 'word '.repeat(20)],
])('%s finds %j %j once, can be turned off, and its fix clears it', async (name, values, body) => {
  const draft = draftWith(values, body);
  const findings = await check(draft, { flowed: false });
  expect(findings).toMatchObject([{ check: name }]);
  expect(await check(draft, { flowed: false, [switchOf(findings[0])]: false })).toEqual([]);
  if (findings[0].fix) expect(await check(await findings[0].fix.apply(draft))).toEqual([]);
});

test.each([
  [{ 'Message-ID': 'nonsense' }, 'message-id'],
  [{ subject: 'Again' }, 'repeated-header'],
])('%j is an error with a fix and no switch', async (values, name) => {
  const [finding] = await check(draftWith(values));
  expect(finding).toMatchObject({ check: name, severity: 'error' });
  expect(switchOf(finding)).toBeUndefined();
  expect(await check(await finding.fix.apply(draftWith(values)))).toEqual([]);
});

test('a valid Date, and a new message to many, pass', async () => {
  const Date = 'Mon, 2 Mar 2026 14:30:00 +0100 (CET)';
  expect(await check(draftWith({ Date, Cc: many(40) }))).toEqual([]);
});

test.each([
  ['gmial.com', 'gmail.com'],
  ['gmai.con', 'gmail.com'],
  ['gmail.co', 'gmail.com'],
  ['gmail', 'gmail.com'],
  ['gmailcom', 'gmail.com'],
  ['hotmial.co.uk', 'hotmail.co.uk'],
  ['yahooo.com', 'yahoo.com'],
  ['mail.example.ogr', 'mail.example.org'],
])('%s is taken for %s', (typed, meant) => expect(likelyDomain(typed)).toBe(meant));

test('real domains are left alone', () => {
  const real =
    'gmail.com mail.com ymail.com email.com gmx.de example.org example.co cloud.com grail.com yahoo.co.jp yahoo.ca hotmail.fr foxmail.com gmai.example.org';
  expect(real.split(' ').filter(likelyDomain)).toEqual([]);
});

test('a domain fix changes nothing else', async () => {
  const draft = draftWith({ To: '"Lind, Bo" <bo@gmail>, cy@gmail.com' });
  const fixed = await (await check(draft))[0].fix.apply(draft);
  expect(getHeader(fixed.headers, 'To')).toBe('"Lind, Bo" <bo@gmail.com>, cy@gmail.com');
});

test('removing invisible characters spares emoji and quotations', async () => {
  const draft = draftWith({}, '👩‍💻 a\u200bb\n> c\u200bd\n');
  const fixed = await (await check(draft))[0].fix.apply(draft);
  expect(fixed.body).toBe('👩‍💻 ab\n> c\u200bd\n');
});

test('an override in a patch is pointed out, with no fix that would break the patch', async () => {
  expect(await check(draftWith({}, `${PATCH}+\u202e\n`))).toMatchObject([{ fix: undefined }]);
});

test('many findings of one kind are one', async () => {
  const draft = draftWith({ To: many(9, (index) => `x${index}.con`) }, 'a\u200b\n'.repeat(10_000));
  expect((await check(draft)).map(({ message }) => message)).toEqual([
    '“x0.con” looks like a typo for x0.com. There are 8 more like it.',
    'The text has 10000 invisible characters, such as U+200B.',
  ]);
});
