import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { listenOnLoopback } from '../support/loopback';
import { startOpenIdProvider, visitProvider } from '../support/openid-provider';
import { submit } from '../support/relay-client';
import { startRelay } from '../support/relay-process';

const tokensSeen = [];
const refreshTokens = [];
let openid, relay, smtp;

beforeAll(async () => {
  openid = await startOpenIdProvider('https://example.org/mail', { tokenSeconds: 4 });
  openid.provider.on('refresh_token.saved', (token) => refreshTokens.push(token));
  smtp = new SMTPServer({
    authMethods: ['XOAUTH2'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    disabledCommands: ['STARTTLS'],
    closeTimeout: 1,
    async onAuth({ username, accessToken }, _, done) {
      tokensSeen.push(accessToken);
      const token = await openid.provider.AccessToken.find(accessToken, { ignoreExpiration: true });
      done(token?.accountId === username ? null : new Error('No such token'), { user: username });
    },
    onData: (stream, _, done) => stream.on('end', done).resume(),
  }).on('error', () => undefined);
  const url = `smtp://127.0.0.1:${await listenOnLoopback(smtp)}?tls=none`;
  relay = await startRelay({
    ...openid.environment,
    SEALWAX_SERVERS: JSON.stringify([{ name: 'main', url, mechanism: 'XOAUTH2' }]),
  });
}, 60_000);
afterAll(() => Promise.all([relay?.stop('SIGKILL'), openid?.stop(), smtp?.close()]));

const signIn = async (account) => (await visitProvider(relay, account)).finish();
const statusWith = async (headers) => (await fetch(`${relay.url}/api/status`, { headers })).json();

test('the user’s token signs in to SMTP, is refreshed, and dies with its grant', async () => {
  const { location, headers } = await signIn('ada@example.org');
  expect(location).toBe('/mail/');
  const status = await statusWith(headers);
  expect(status).toMatchObject({ user: 'ada@example.org', fullName: 'Ada Tester' });
  expect(status.senders).toBeUndefined();
  expect((await submit(relay, { headers })).outcome).toBe('accepted');

  const issued = refreshTokens.length;
  const askAtOnce = () => Promise.all([1, 2, 3, 4].map(() => statusWith(headers)));
  await expect
    .poll(() => askAtOnce().then(() => refreshTokens.length), { timeout: 20_000, interval: 200 })
    .toBeGreaterThan(issued);
  expect((await submit(relay, { headers })).outcome).toBe('accepted');
  expect(new Set(tokensSeen).size).toBe(2);
  for (const token of tokensSeen) expect(relay.output()).not.toContain(token);

  await (await openid.provider.Grant.find(refreshTokens.at(-1).grantId)).destroy();
  await expect.poll(async () => (await statusWith(headers)).user, { timeout: 20_000 }).toBeNull();
  expect(await submit(relay, { headers })).toMatchObject({ status: 401, reason: 'sign-in' });
});

test('signing out revokes the refresh token', async () => {
  const { headers } = await signIn('bo@example.org');
  const find = () => openid.provider.RefreshToken.find(refreshTokens.at(-1).jti);
  expect(await find()).toBeDefined();
  const response = await fetch(`${relay.url}/api/login`, { method: 'DELETE', headers });
  expect(response.headers.getSetCookie()[0]).toMatch(/^sealwax=;.*Path=\/mail\/;.*Secure/);
  await expect.poll(find, { timeout: 20_000 }).toBeUndefined();
});

test.each([
  ['an address that is not verified', 'unverified@example.org', 'unverified'],
  ['someone who is not on the list', 'ada@example.com', 'not-allowed'],
  ['someone who cancels', '', 'denied'],
])('%s is not signed in', async (_, account, failure) => {
  expect(await signIn(account)).toEqual({
    location: `/mail/#sign-in=${failure}`,
    headers: { Cookie: '' },
  });
});

test.each([
  ['in another browser', 'expired', () => ({ headers: { Cookie: '' } })],
  ['with another state', 'provider', (own) => own.set('state', `${own.get('state')}x`)],
  ['from another issuer', 'provider', (own) => own.set('iss', 'https://other.example')],
  ['with another sign-in’s code', 'provider', (own, other) => own.set('code', other.get('code'))],
])('a callback %s signs nobody in', async (_, failure, change) => {
  const own = await visitProvider(relay, 'ada@example.org');
  const other = await visitProvider(relay, 'bo@example.org');
  expect(await own.finish(change(own.parameters, other.parameters))).toEqual({
    location: `/mail/#sign-in=${failure}`,
    headers: { Cookie: '' },
  });
});
