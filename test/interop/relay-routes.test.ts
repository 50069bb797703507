import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { createSealer } from '@sealwax/relay/auth/seal';
import { loadConfig } from '@sealwax/relay/config/config';
import { createApp } from '@sealwax/relay/http/app';
import { log } from '@sealwax/relay/log/log';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startOpenIdProvider, visitProvider } from '../support/openid-provider';
import { logIn, MESSAGE, submit, TOKEN } from '../support/relay-client';
import { startRelay } from '../support/relay-process';
import { startScriptedSmtp } from '../support/scripted-smtp';

const SECRET = 'a-secret-that-the-test-knows-as-well';
const PUBLIC_URL = 'https://write.example.org';
/** Whatever is Ada's or the team's: her address, her recipient, her message and their template. */
const PRIVATE = /ada@|ana@|MARK-17|Queued|TEAM-MARK/;

/** The app's own list, so that a new route is tried too. A middleware's path stands for any method. */
const ROUTES = [
  ...new Set(
    createApp({
      config: loadConfig({}, {}),
      caught: {},
      log,
    }).routes.flatMap(({ method, path }) =>
      (method === 'ALL' ? ['GET', 'POST', 'PUT', 'DELETE'] : [method]).map(
        (each) => `${each} ${path}`,
      ),
    ),
  ),
];

/** What a stranger gets from the routes that answer them. Every other route must refuse. */
const OPEN = {
  'GET /healthz': [200],
  'GET /readyz': [200],
  'GET /api/status': [200],
  'GET /api/login': [303],
  'GET /api/login/callback': [303],
  'POST /api/login': [400, 401, 429],
  'DELETE /api/login': [204],
  'POST /share': [409],
};

const team = mkdtempSync(join(tmpdir(), 'sealwax-routes-'));
mkdirSync(join(team, 'templates'));
writeFileSync(join(team, 'templates', 'TEAM-MARK.txt'), 'Hello');
afterAll(() => rmSync(team, { recursive: true }));

const MODES = {
  token: async () => ({
    environment: { SEALWAX_TOKEN: TOKEN },
    purpose: `token ${TOKEN}`,
    signIn: async (relay) => (await logIn(relay, { token: TOKEN })).headers,
  }),
  async smtp() {
    const smtp = await startScriptedSmtp({
      accounts: { 'ada@example.org': 'hunter-22', 'bo@example.org': 'hunter-22' },
    });
    return {
      smtp,
      stop: smtp.stop,
      environment: { SEALWAX_SMTP_URL: smtp.url },
      purpose: `smtp 127.0.0.1:${smtp.port}`,
      signIn: async (relay, username) =>
        (await logIn(relay, { username, password: 'hunter-22' })).headers,
    };
  },
  async oidc() {
    const { environment, stop } = await startOpenIdProvider(PUBLIC_URL);
    return {
      stop,
      environment,
      purpose: `oidc ${environment.SEALWAX_OIDC_ISSUER}/ sealwax`,
      signIn: async (relay, name) => (await (await visitProvider(relay, name)).finish()).headers,
    };
  },
  // Requests come from 127.0.0.1 unless they say otherwise.
  proxy: async () => ({
    environment: { SEALWAX_TRUSTED_PROXIES: '127.0.0.1' },
    signIn: async (_, name) => ({ 'X-Forwarded-Email': name }),
  }),
};

describe.each(Object.keys(MODES))('with %s sign-in', (auth) => {
  const key = randomUUID();
  let mode, relay, ada, id;

  async function ask(route, { localAddress, ...headers }) {
    const [method, pattern] = route.split(' ');
    const path = pattern.replace(':key', key).replace(/:\w+/, id).replace('*', 'anything');
    const sent = request(relay.url + path, {
      method,
      localAddress,
      headers: {
        'Content-Type': 'message/rfc822',
        'Idempotency-Key': key,
        'Envelope-From': 'ada@example.org',
        'Envelope-To': 'ana@example.org',
        ...headers,
      },
    });
    const [response] = await once(sent.end(method === 'POST' ? MESSAGE : undefined), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }

  async function expectOneDelivery() {
    const delivered = mode.smtp?.messages ?? JSON.parse((await ask('GET /api/caught', ada)).body);
    expect(delivered).toHaveLength(1);
  }

  beforeAll(async () => {
    mode = await MODES[auth]();
    const hasOwnAccounts = auth === 'token' || auth === 'smtp';
    const from = auth === 'token' ? ['ada@example.org'] : [];
    relay = await startRelay({
      SEALWAX_AUTH: auth,
      SEALWAX_SECRET: SECRET,
      SEALWAX_PUBLIC_URL: PUBLIC_URL,
      SEALWAX_TEAM_DIR: team,
      ...(hasOwnAccounts && { SEALWAX_POLICY: JSON.stringify([{ users: '*', from }]) }),
      ...mode.environment,
    });
    ada = await mode.signIn(relay, 'ada@example.org');
    expect((await submit(relay, { key, headers: ada })).outcome).toBe('accepted');
    id = mode.smtp ? 'none' : JSON.parse((await ask('GET /api/caught', ada)).body)[0].id;
  }, 60_000);
  afterAll(() => Promise.all([relay?.stop('SIGKILL'), mode?.stop?.()]));

  function resealed(expiresAt, secret = SECRET) {
    const purpose = `session 1 ${mode.purpose}`;
    const session = createSealer(SECRET, purpose).unseal(ada.Cookie.split('=')[1], 0);
    return { Cookie: `sealwax=${createSealer(secret, purpose).seal(session, expiresAt)}` };
  }

  const later = Date.now() + 3_600_000;
  const named = { 'X-Forwarded-Email': 'ada@example.org' };
  const strangers = {
    'no sign-in': () => ({}),
    'a wrong bearer token': () => ({ Authorization: 'Bearer not-the-token' }),
    'another origin': () => ({ ...ada, Origin: 'https://other.example' }),
    'another site, with no Origin': () => ({ ...ada, 'Sec-Fetch-Site': 'cross-site' }),
    'a link on another site': () => ({
      ...ada,
      'Sec-Fetch-Site': 'cross-site',
      'Sec-Fetch-Dest': 'document',
    }),
    'another host name': () => ({ ...ada, Host: 'other.example' }),
    'a forged proxy header': () => ({
      ...named,
      'X-Forwarded-For': '127.0.0.1',
      localAddress: auth === 'proxy' ? '127.0.0.2' : undefined,
    }),
    ...(auth === 'proxy'
      ? { 'a repeated proxy header': () => ({ 'X-Forwarded-Email': ['ada@example.org', 'bo'] }) }
      : {
          'an expired cookie': () => resealed(Date.now() - 1),
          'a cookie sealed with another secret': () => resealed(later, 'another secret'),
          'an altered cookie': () => ({
            Cookie: ada.Cookie.replace(/.(?=.{30}$)/, (was) => (was === 'A' ? 'B' : 'A')),
          }),
          async 'a copy of a signed-out cookie'() {
            const copy = await mode.signIn(relay, 'ada@example.org');
            await ask('DELETE /api/login', copy);
            return copy;
          },
        }),
  };

  test('the user’s own requests reveal what the others must not', async () => {
    const headers = auth === 'proxy' ? ada : resealed(later);
    const revealing = ['POST /api/submissions', 'GET /api/submissions/:key', 'GET /api/team'];
    for (const route of mode.smtp ? revealing : [...revealing, 'GET /api/caught/:id']) {
      expect(ROUTES).toContain(route);
      expect((await ask(route, headers)).body, route).toMatch(PRIVATE);
    }
  });

  test.each(Object.keys(strangers))('no route sends or reveals anything to %s', async (name) => {
    const headers = await strangers[name]();
    for (const route of ROUTES) {
      const answer = await ask(route, { ...headers, 'Idempotency-Key': randomUUID() });
      const isAbsent = route.endsWith('*') || (mode.smtp && route.includes('/caught'));
      const statuses = [401, 403, ...(OPEN[route] ?? []), ...(isAbsent ? [404] : [])];
      expect(statuses, route).toContain(answer.status);
      expect(JSON.stringify(answer), route).not.toMatch(PRIVATE);
      expect(String(answer.headers['set-cookie']), route).not.toMatch(/sealwax=v/);
    }
    await expectOneDelivery();
  });

  if (auth !== 'token') {
    test('no route gives another user anything for the key or the message', async () => {
      const bo = await mode.signIn(relay, 'bo@example.org');
      for (const route of ROUTES) {
        if (['POST /api/submissions', 'DELETE /api/login'].includes(route)) continue;
        const { body } = await ask(route, bo);
        // The team's material is Bo's too.
        expect(body.replaceAll('TEAM-MARK', ''), route).not.toMatch(PRIVATE);
      }
      // Ada's very request is judged afresh, and does not get her recorded answer.
      expect(await submit(relay, { key, headers: bo })).toMatchObject({
        status: 403,
        transcript: [],
      });
      await expectOneDelivery();
    });
  }

  test.each([
    ['From', { body: MESSAGE.replace('ada@', 'bo@') }],
    ['Sender', { body: `Sender: bo@example.org\r\n${MESSAGE}` }],
    ['Resent-From', { body: `Resent-From: bo@example.org\r\n${MESSAGE}` }],
    ['envelope sender', { from: 'bo@example.org' }],
  ])('a %s that is not allowed is refused before any SMTP traffic', async (_, post) => {
    const commands = mode.smtp?.commands.filter((line) => !line.startsWith('QUIT')).length;
    expect(await submit(relay, { ...post, headers: ada })).toMatchObject({
      status: 403,
      outcome: 'refused',
      message: expect.stringContaining('bo@example.org'),
      transcript: [],
    });
    expect(mode.smtp?.commands.filter((line) => !line.startsWith('QUIT')).length).toBe(commands);
    await expectOneDelivery();
  });
});
