import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { logIn, relayForTest, smtpForTest, submit } from '../support/relay-client';

async function logOf(relay) {
  await relay.stop();
  const lines = relay
    .output()
    .match(/^\{.*/gm)
    .map((line) => JSON.parse(line));
  return lines.filter(({ signal }) => !signal);
}

test('a catcher with a public address asks for the printed token', async () => {
  const relay = await relayForTest({
    SEALWAX_AUTH: '',
    SEALWAX_TOKEN: '',
    SEALWAX_PUBLIC_URL: 'https://write.example.org',
  });
  expect((await fetch(`${relay.url}/api/caught`)).status).toBe(401);
  expect((await submit(relay, { headers: {} })).status).toBe(401);
  const token = /https:\/\/write\.example\.org\/#token=(\S+)/.exec(relay.output())[1];
  const { headers } = await logIn(relay, { token });
  expect((await fetch(`${relay.url}/api/caught`, { headers })).status).toBe(200);
  expect(relay.output()).not.toContain('no sign-in');
});

test('every spelling of a name is one user, and the server gets it as typed', async () => {
  // Each spelling has its own password, so a changed one would be refused.
  const accounts = { 'ada@example.org': '1', 'Ada@Example.org': '2', BO: '3', eve: '4' };
  const smtp = await smtpForTest({ accounts });
  const relay = await relayForTest({
    SEALWAX_AUTH: 'smtp',
    SEALWAX_SMTP_URL: smtp.url,
    SEALWAX_RATE_LIMIT: '1',
    SEALWAX_ALLOWED_USERS: '*@example.org, bo',
  });
  const signIn = (username) => logIn(relay, { username, password: accounts[username] });
  const [upper, lower] = [await signIn('Ada@Example.org'), await signIn('ada@example.org')];
  expect((await upper.response.json()).user).toBe('ada@example.org');
  const key = randomUUID();
  for (const { headers } of [upper, lower])
    expect((await submit(relay, { key, headers })).outcome).toBe('accepted');
  expect(smtp.messages).toHaveLength(1);
  expect(await submit(relay, { headers: lower.headers })).toMatchObject({
    reason: 'rate-limit',
  });

  const { headers } = await signIn('BO');
  await fetch(`${relay.url}/api/login`, { method: 'DELETE', headers });
  expect((await signIn('eve')).response.status).toBe(403);
  expect((await logOf(relay)).slice(-3)).toMatchObject([
    { msg: 'Signed in', user: 'bo' },
    { msg: 'Signed out', user: 'bo' },
    { msg: 'Sign-in refused', user: 'eve', cause: expect.stringContaining('ALLOWED_USERS') },
  ]);
});

test.each([
  ['127.0.0.1', 'ada', { failure: 'not-allowed', user: 'eve' }],
  ['127.0.0.2', null, { failure: 'untrusted', peer: '127.0.0.1' }],
])(
  'trusting %s, a proxy’s “ADA” is %s, and a refusal is logged once',
  async (proxy, user, line) => {
    const relay = await relayForTest({
      SEALWAX_AUTH: 'proxy',
      SEALWAX_TRUSTED_PROXIES: proxy,
      SEALWAX_ALLOWED_USERS: 'ada',
    });
    const users = [];
    for (const name of ['ADA', 'Eve', 'eve']) {
      const headers = { 'X-Forwarded-Email': name };
      users.push((await (await fetch(`${relay.url}/api/status`, { headers })).json()).user);
    }
    expect(users).toEqual([user, null, null]);
    expect(await logOf(relay)).toMatchObject([{ msg: 'Sign-in refused', ...line }]);
  },
);

test('the audit line has the reply that decided, not that of a pipelined DATA', async () => {
  const smtp = await smtpForTest({ extensions: ['PIPELINING'] });
  const relay = await relayForTest({ SEALWAX_SMTP_URL: smtp.url });
  smtp.script.on = { RCPT: (line) => (line.includes('bo@') ? '554 5.7.1 No' : '450 4.2.0 Later') };
  await submit(relay, { to: ['ana@example.org', 'bo@example.org', 'cy@example.org'] });
  await submit(relay);
  smtp.script.on = { MAIL: '553 5.1.8 Not you' };
  await submit(relay);
  expect((await logOf(relay)).map(({ reply }) => reply)).toEqual([
    '554 5.7.1',
    '450 4.2.0',
    '553 5.1.8',
  ]);
});
