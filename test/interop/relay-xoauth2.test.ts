import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { makeCertificates } from '../support/certificates';
import { listenOnLoopback } from '../support/loopback';
import { relayForTest, submit, via } from '../support/relay-client';

function portOf(server) {
  onTestFinished(() => void server.close());
  return listenOnLoopback(server);
}

test('the relay’s token is fetched once, and again when it expires or is revoked', async () => {
  const { key, cert, caFile, remove } = makeCertificates();
  onTestFinished(remove);
  const valid = new Set();
  const grants = [];
  const provider = { lifetime: 3600, length: 10, status: 200 };
  const tokens = createServer(async (request, response) => {
    grants.push(Object.fromEntries(new URLSearchParams(await text(request))));
    const access_token = `access-${grants.length}-`.padEnd(provider.length, 'x');
    valid.add(access_token);
    const granted = {
      access_token,
      expires_in: provider.lifetime,
      refresh_token: `refresh-${grants.length}`,
    };
    response.writeHead(provider.status);
    response.end(JSON.stringify(provider.status === 200 ? granted : { error: 'invalid_grant' }));
  });
  const smtp = new SMTPServer({
    key,
    cert,
    authMethods: ['PLAIN', 'XOAUTH2'],
    disableReverseLookup: true,
    onAuth: ({ username, accessToken }, _, done) =>
      done(null, valid.has(accessToken) ? { user: username } : { data: { status: '401' } }),
    onData: (stream, _, done) => void stream.resume().on('end', done),
  }).on('error', () => undefined);

  const url = `smtp://127.0.0.1:${await portOf(smtp)}`;
  const tokenUrl = `http://127.0.0.1:${await portOf(tokens)}/token`;
  const common = { url, caFile, username: 'ada@example.org', timeouts: { idle: 0 } };
  const client = { tokenUrl, clientId: 'sealwax', clientSecret: 'client-secret' };
  const relay = await relayForTest({
    SEALWAX_SERVERS: JSON.stringify([
      { name: 'delegated', ...common, oauth2: { ...client, refreshToken: 'refresh-0' } },
      { name: 'application', ...common, oauth2: { ...client, scope: 'mail' } },
    ]),
  });
  const results = [];
  const send = async (name = 'delegated') => {
    const result = await submit(relay, { headers: via(name) });
    results.push(result);
    return [result.outcome, grants.length];
  };

  expect(await Promise.all([send(), send()])).toEqual(Array(2).fill(['accepted', 1]));
  expect(results[0].transcript).toContain('C: AUTH XOAUTH2 [hidden]');
  valid.clear();
  Object.assign(provider, { lifetime: 1, length: 2500 });
  expect(await send()).toEqual(['accepted', 2]);
  expect(await send()).toEqual(['accepted', 3]);
  expect(grants.map((grant) => grant.refresh_token)).toEqual([
    'refresh-0',
    'refresh-1',
    'refresh-2',
  ]);

  expect(await send('application')).toEqual(['accepted', 4]);
  expect(grants[3]).toEqual({
    grant_type: 'client_credentials',
    client_id: 'sealwax',
    client_secret: 'client-secret',
    scope: 'mail',
  });
  provider.status = 503;
  expect(await send()).toEqual(['deferred', 5]);
  provider.status = 400;
  expect(await send()).toEqual(['refused', 6]);
  expect(results.at(-1).message).toContain('invalid_grant');
  const shown = JSON.stringify(results) + relay.output();
  expect(shown).not.toMatch(/access-\d|refresh-\d|client-secret/);
  expect(shown).not.toContain(btoa('user=ada@exa'));
});
