import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startRedis } from '../support/redis';
import {
  BEARER,
  logIn,
  lookUp,
  MESSAGE,
  relayForTest,
  smtpForTest,
  submit,
  TOKEN,
} from '../support/relay-client';

async function relayWithAccounts() {
  const smtp = await smtpForTest({ accounts: { ada: 'hunter-22', bo: 'other' } });
  return { smtp, relay: await relayForTest({ SEALWAX_SMTP_URL: smtp.url, SEALWAX_AUTH: '' }) };
}

test('the catcher needs no sign-in, lists mail, serves its bytes inertly and forgets', async () => {
  const relay = await relayForTest({ SEALWAX_AUTH: '' });
  const body = `${MESSAGE}.\r\n..dots\r\n`;
  const to = ['zoë@xn--strae-oqa.example.org', 'bo@example.org'];
  expect((await submit(relay, { body, to, headers: {} })).outcome).toBe('accepted');
  const list = async () => (await fetch(`${relay.url}/api/caught`)).json();
  const [caught] = await list();
  expect(caught).toMatchObject({ from: 'ada@example.org', to });
  const response = await fetch(`${relay.url}/api/caught/${caught.id}`);
  expect(response.headers.get('Content-Type')).toBe('application/octet-stream');
  expect(await response.text()).toBe(body);
  await fetch(`${relay.url}/api/caught`, { method: 'DELETE' });
  expect(await list()).toEqual([]);
});

test('the printed link holds a token that signs in, and nothing works without it', async () => {
  const relay = await relayForTest({ SEALWAX_TOKEN: '' });
  expect(await submit(relay)).toMatchObject({ status: 401, outcome: 'refused', reason: 'sign-in' });
  expect((await fetch(`${relay.url}/api/caught`)).status).toBe(401);
  expect(await (await logIn(relay, { token: TOKEN })).response.json()).toEqual({
    message: expect.stringContaining('token'),
  });
  const { response, headers } = await logIn(relay, {
    token: /\/#token=(\S+)/.exec(relay.output())?.[1],
  });
  expect(response.headers.get('Set-Cookie')).toMatch(/Max-Age=\d+.*HttpOnly.*SameSite=Strict/);
  expect((await submit(relay, { headers })).outcome).toBe('accepted');
  expect((await submit(relay, { headers: { Cookie: `${headers.Cookie}A` } })).status).toBe(401);
  const signOut = await fetch(`${relay.url}/api/login`, { method: 'DELETE', headers });
  expect(signOut.headers.get('Set-Cookie')).toMatch(/^sealwax=; Max-Age=0/);
});

test('users sign in with their SMTP accounts, and each has their own keys', async () => {
  const { smtp, relay } = await relayWithAccounts();
  expect(await (await fetch(`${relay.url}/api/status`)).json()).toMatchObject({
    auth: 'smtp',
    user: null,
    supports: null,
  });
  expect((await logIn(relay, { username: 'ada', password: 'wrong' })).response.status).toBe(401);
  const ada = await logIn(relay, { username: 'ada', password: 'hunter-22' });
  const bo = await logIn(relay, { username: 'bo', password: 'other' });
  expect(await ada.response.json()).toMatchObject({ user: 'ada', supports: { smtpUtf8: true } });
  const key = randomUUID();
  await submit(relay, { key, headers: ada.headers });
  expect((await lookUp(relay, key, bo.headers)).status).toBe(404);
  await submit(relay, { key, headers: bo.headers });
  expect(smtp.messages).toHaveLength(2);
  smtp.script.accounts = { ada: 'changed' };
  expect(await submit(relay, { headers: ada.headers })).toMatchObject({
    status: 401,
    reason: 'sign-in',
  });
});

test('a server that checks no passwords signs nobody in', async () => {
  const { smtp, relay } = await relayWithAccounts();
  delete smtp.script.accounts;
  const { response, headers } = await logIn(relay, { username: 'ada', password: 'anything' });
  expect(await response.json()).toEqual({ message: expect.stringContaining('no sign-in') });
  expect(headers.Cookie).toBe('');
});

test.each(['', 'token'])(
  'other origins and hosts are refused with SEALWAX_AUTH=%s',
  async (auth) => {
    const relay = await relayForTest({
      SEALWAX_AUTH: auth,
      SEALWAX_PUBLIC_URL: 'https://mail.example.org',
    });
    const from = async (Origin) => (await submit(relay, { headers: { ...BEARER, Origin } })).status;
    for (const origin of [
      'https://other.example',
      'null',
      'http://127.0.0.1:1',
      'http://mail.example.org',
    ]) {
      expect(await from(origin)).toBe(403);
    }
    for (const origin of [relay.url, 'https://mail.example.org'])
      expect(await from(origin)).toBe(200);
    const asHost = async (Host) =>
      (await once(get(`${relay.url}/api/status`, { headers: { Host } }), 'response'))[0].resume()
        .statusCode;
    expect(await asHost('other.example')).toBe(403);
    expect(await asHost('mail.example.org')).toBe(200);
  },
);

test('limits are named, and a repeated key does not count against the rate', async () => {
  const relay = await relayForTest({ SEALWAX_RATE_LIMIT: '2', SEALWAX_SIZE_LIMIT: '1MB' });
  const key = randomUUID();
  await submit(relay, { key });
  expect(await submit(relay, { body: MESSAGE + 'abcdefgh\r\n'.repeat(2_000_000) })).toMatchObject({
    status: 413,
    message: expect.stringMatching(/20\.0 MB.*1\.0 MB/),
  });
  const limited = await submit(relay);
  expect(limited).toMatchObject({ status: 503, outcome: 'deferred', reason: 'rate-limit' });
  expect(Number(limited.headers.get('Retry-After'))).toBeGreaterThan(0);
  expect((await submit(relay, { key })).outcome).toBe('accepted');
  expect((await submit(relay, { headers: { Filler: 'a'.repeat(530_000) } })).message).toMatch(
    /512 KB/,
  );
});

test('a server that is down defers, and names itself', async () => {
  const smtp = await smtpForTest();
  const relay = await relayForTest({ SEALWAX_SMTP_URL: smtp.url });
  await smtp.stop();
  expect(await submit(relay)).toMatchObject({
    outcome: 'deferred',
    message: expect.stringContaining(`${smtp.port} refused the connection`),
  });
});

test('a sign-in and a sign-out both outlast a restart, and no password is kept', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-access-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const smtp = await smtpForTest({ accounts: { ada: 'hunter-22' } });
  const environment = { SEALWAX_SMTP_URL: smtp.url, SEALWAX_AUTH: '', SEALWAX_DATA_DIR: folder };
  const first = await relayForTest(environment);
  const kept = await logIn(first, { username: 'ada', password: 'hunter-22' });
  const ended = await logIn(first, { username: 'ada', password: 'hunter-22' });
  await logIn(first, { username: 'hunter-22', password: 'ada' });
  await fetch(`${first.url}/api/login`, { method: 'DELETE', headers: ended.headers });
  await first.stop('SIGKILL');
  const second = await relayForTest(environment);
  expect((await submit(second, { headers: kept.headers })).status).toBe(200);
  expect((await submit(second, { headers: ended.headers })).status).toBe(401);
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name), 'latin1'));
  expect([...files, first.output(), second.output()].join()).not.toContain('hunter');
});

test('replicas share sign-ins and sign-outs, and trust no cookie while Redis is down', async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.stop());
  const environment = { SEALWAX_REDIS_URL: redis.url, SEALWAX_SECRET: 'shared' };
  const [one, two] = await Promise.all([relayForTest(environment), relayForTest(environment)]);
  const [kept, ended] = [await logIn(one, { token: TOKEN }), await logIn(one, { token: TOKEN })];
  const ask = async (relay, { headers }) =>
    (await fetch(`${relay.url}/api/caught`, { headers })).status;
  expect(await ask(two, ended)).toBe(200);
  await fetch(`${two.url}/api/login`, { method: 'DELETE', headers: ended.headers });
  expect([await ask(one, kept), await ask(one, ended)]).toEqual([200, 401]);
  await redis.crash();
  expect([await ask(one, kept), await ask(one, ended)]).toEqual([503, 503]);
  const signOut = await fetch(`${one.url}/api/login`, { method: 'DELETE', headers: kept.headers });
  expect(signOut.status).toBe(503);
});

test('wrong passwords are limited, even at once, and lock out only their own address', async () => {
  const smtp = await smtpForTest({ accounts: { ada: 'hunter-22' } });
  const relay = await relayForTest({
    SEALWAX_SMTP_URL: smtp.url,
    SEALWAX_AUTH: '',
    SEALWAX_TRUSTED_PROXIES: '127.0.0.0/24',
  });
  const attempt = (password, hops) =>
    fetch(`${relay.url}/api/login`, {
      method: 'POST',
      headers: { 'X-Forwarded-For': hops },
      body: JSON.stringify({ username: 'ada', password }),
    });
  const guesses = await Promise.all(
    Array.from({ length: 14 }, (_, n) => attempt('wrong', `192.0.2.${n}, 2001:db8::${n}`)),
  );
  expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
  const limited = await attempt('hunter-22', '2001:db8::ff');
  expect(limited.status).toBe(429);
  expect(Number(limited.headers.get('Retry-After'))).toBeGreaterThan(0);
  expect(smtp.commands.filter((line) => line.startsWith('AUTH'))).toHaveLength(10);
  expect((await attempt('hunter-22', '2001:db8:0:1::1')).status).toBe(200);
});
