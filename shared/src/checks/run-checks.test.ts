import { expect, test } from 'vitest';
import { getHeader } from '../draft/headers';
import { resolveSettings } from '../settings/schema';
import { checkDraft } from './run-checks';

function draftWith(changes: Record<string, string>, body = 'Hello\n') {
  const values = { From: 'Ada <ada@example.org>', To: 'bo@example.org', Subject: 'Hi', ...changes };
  return {
    headers: Object.entries(values).map(([name, value]) => ({ name, value })),
    body,
    files: [],
  };
}

function check(changes: Record<string, string>, idna = 'automatic', smtpUtf8?: boolean) {
  const server = smtpUtf8 === undefined ? null : { smtpUtf8, eightBitMime: true, size: null };
  return checkDraft(draftWith(changes), { settings: resolveSettings({ idna }), server });
}

test('ordinary mail has no finding', async () => {
  expect(await check({ Cc: '', Bcc: 'a@bücher.example' }, 'automatic', false)).toEqual([]);
  expect(await check({ To: 'undisclosed-recipients:;', Bcc: 'a@x.org' })).toEqual([]);
});

test('what is not written yet matters only at Send', async () => {
  expect(await check({ From: '', To: 'nobody:;', Subject: ' ' })).toMatchObject([
    { check: 'sender', severity: 'error', atSendOnly: true },
    { check: 'recipients', severity: 'error', atSendOnly: true },
    { check: 'subject', severity: 'warning', atSendOnly: true },
  ]);
});

test.each([
  ['From', 'Ada', '“Ada”'],
  ['From', 'a@x.org, b@x.org', 'several'],
  ['From', 'Team:;', 'group'],
  ['To', 'oops', '“oops”'],
  ['Reply-To', 'Team: a@x_y.org;', 'a@x_y.org'],
])('%s: %s is one error, at that header', async (name, value, cause) => {
  const findings = await check({ [name]: value });
  expect(findings).toMatchObject([{ severity: 'error', place: { kind: 'header', name } }]);
  expect(findings[0]?.message).toContain(cause);
});

test('allows 500 distinct recipients and no more', async () => {
  const Bcc = Array.from({ length: 500 }, (_, index) => `r${index}@x.org`).join(', ');
  expect(await check({ To: 'r0@x.org', Bcc })).toEqual([]);
  expect(await check({ Bcc })).toMatchObject([
    { message: 'This message has 501 recipients, and the limit is 500.' },
  ]);
});

test('warns of a look-alike', async () => {
  expect(await check({ To: 'a@p\u0430ypal.example' })).toMatchObject([
    { check: 'lookalike', severity: 'warning' },
  ]);
});

test('asks before converting a domain, and the fix converts it', async () => {
  const changes = { To: 'a@ü.org' };
  const [finding] = await check(changes, 'ask');
  expect(finding?.severity).toBe('warning');
  const fixed = await finding?.fix?.apply(draftWith(changes));
  expect(getHeader(fixed?.headers ?? [], 'To')).toBe('a@xn--tda.org');
});

test.each([
  ['zoë@example.org', 'automatic'],
  ['a@ü.org', 'off'],
])('%s is refused by name only where SMTPUTF8 is known to be missing', async (To, idna) => {
  expect(await check({ To }, idna)).toEqual([]);
  expect(await check({ To }, idna, true)).toEqual([]);
  expect(await check({ To }, idna, false)).toMatchObject([
    { severity: 'error', message: `${To} needs a mail server with SMTPUTF8, and yours lacks it.` },
  ]);
});

test('points at a faulty MML tag', async () => {
  const draft = draftWith({}, 'Hello\n<#/multipart>\n');
  expect(await checkDraft(draft, { settings: resolveSettings(), server: null })).toMatchObject([
    { check: 'mml', severity: 'error', place: { kind: 'body', range: { from: 6 } } },
  ]);
});
