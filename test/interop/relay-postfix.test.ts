import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { POSTFIX_NOT_RUN, startPostfix } from '../support/postfix';
import { BEARER, logIn, MESSAGE, relayForTest, submit, TOKEN, via } from '../support/relay-client';
import { runCommand, startRelay } from '../support/relay-process';

let postfix, relay, servers;

function serversOf({ ports, username, password, certificates: { caFile, certFile, keyFile } }) {
  const at = (listener, query = '') => `smtp://localhost:${ports[listener]}${query}`;
  const account = { username, password };
  const trusting = { ...account, caFile };
  return Object.entries({
    starttls: { url: at('starttls'), ...trusting },
    implicit: { url: `smtps://localhost:${ports.implicit}`, ...trusting },
    opportunistic: { url: at('starttls', '?tls=opportunistic'), ...trusting },
    plain: { url: at('plain', '?tls=none'), ...account },
    permitted: { url: at('plain', '?tls=opportunistic'), ...account, allowUnencryptedAuth: true },
    login: { url: at('starttls'), ...trusting, mechanism: 'login' },
    cram: { url: at('starttls'), ...trusting, mechanism: 'cram-md5' },
    certificate: { url: at('certificate'), caFile, certFile, keyFile },
    workarounds: {
      url: at('starttls'),
      ...trusting,
      ehloName: 'relay.example.org',
      recipientDomain: 'example.org',
      envelopeFrom: 'bounces@example.org',
    },
    'no-certificate': { url: at('certificate'), caFile, account: 'none' },
    untrusted: { url: at('starttls'), ...account },
    'not-permitted': { url: at('plain', '?tls=opportunistic'), ...account },
    'no-starttls': { url: at('plain'), ...account },
    'tls-to-starttls': { url: `smtps://localhost:${ports.starttls}`, ...trusting },
    'starttls-to-tls': { url: at('implicit'), ...trusting },
    xoauth2: { url: at('starttls'), ...trusting, mechanism: 'xoauth2' },
    'no-account': { url: at('starttls'), caFile, account: 'none' },
  }).map(([name, server]) => ({ name, ...server }));
}

beforeAll(async () => {
  if (POSTFIX_NOT_RUN) return;
  postfix = await startPostfix();
  servers = serversOf(postfix);
  relay = await startRelay({ SEALWAX_SERVERS: JSON.stringify(servers), SEALWAX_TOKEN: TOKEN });
}, 60_000);
afterAll(() => Promise.all([relay?.stop(), postfix?.stop()]));
beforeEach(({ skip }) => void (POSTFIX_NOT_RUN && skip(POSTFIX_NOT_RUN)));

const nextMessage = async () => (await postfix.nextMessage()).toString();

// Postfix's Received header says what it saw: S for TLS, A for AUTH (RFC 3848).
test.each([
  ['starttls', 'C: AUTH PLAIN [hidden]', /with ESMTPSA /],
  ['implicit', 'C: AUTH PLAIN [hidden]', /with ESMTPSA /],
  ['opportunistic', 'C: STARTTLS', /with ESMTPSA /],
  ['plain', 'C: AUTH CRAM-MD5', /with ESMTPA /],
  ['permitted', 'C: AUTH CRAM-MD5', /with ESMTPA /],
  ['login', 'C: AUTH LOGIN', /with ESMTPSA /],
  ['cram', 'C: AUTH CRAM-MD5', /with ESMTPSA /],
  ['certificate', 'C: STARTTLS', /Client CN "localhost", Issuer "ca" \(verified OK\)/],
])('the server "%s" delivers, after %s', async (name, line, received) => {
  const { outcome, transcript } = await submit(relay, { headers: via(name) });
  expect(outcome).toBe('accepted');
  expect(transcript).toContain(line);
  const { username, password } = postfix;
  for (const secret of [password, btoa(password), btoa(`\0${username}\0${password}`), 'MARK-17']) {
    expect(transcript.join('\n')).not.toContain(secret);
  }
  expect(await nextMessage()).toMatch(received);
});

const FAULTS = [
  ['no-certificate', /Set certFile and keyFile/, /TLS/],
  ['untrusted', /cannot be trusted.*caFile/, /TLS/],
  ['not-permitted', /offers no TLS, so the password was not sent/, /AUTH/],
  ['no-starttls', /STARTTLS is required/, /TLS/],
  ['tls-to-starttls', /Use smtp:\/\/ in place of smtps:\/\/ in servers\[13\]\.url/, /TLS/],
  ['starttls-to-tls', /expects TLS from the start.*Try smtps:\/\//, /TLS/],
  ['xoauth2', /offers sign-in by PLAIN, LOGIN, CRAM-MD5, and not by XOAUTH2/, /AUTH/],
] as const;

test.each(FAULTS)('the server "%s" is explained, and no password leaves', async (name, words) => {
  const { message, transcript } = await submit(relay, { headers: via(name) });
  expect(message).toMatch(words);
  expect(transcript.join('\n')).not.toMatch(/^C: (?:AUTH|MAIL)/m);
});

test('check goes through each server and names the step that fails', async () => {
  const { code, output } = await runCommand(['check'], {
    SEALWAX_SERVERS: JSON.stringify(servers),
  });
  const reportOf = (name) => output.split(/^Server /m).find((part) => part.includes(`(${name})`));
  expect(code).toBe(1);
  expect(reportOf('cram')).toMatch(
    /DNS .*127\.0\.0\.1.*\nConnection .*\nTLS +TLSv1\.3, certificate verified.*\nEHLO [^]*DSN +yes[^]*AUTH +accepted for ada@example\.org, by CRAM-MD5/,
  );
  for (const [name, words, step] of FAULTS) {
    expect(/^(\w+) +failed/m.exec(reportOf(name))?.[1], name).toMatch(step);
    expect(output).toMatch(words);
  }
  expect(reportOf('certificate')).toMatch(/AUTH +not used, and the server takes a recipient/);
  expect(reportOf('no-account')).toMatch(/AUTH +failed/);
  expect(output).toMatch(/takes no mail without a sign-in \(554 5\.7\.1/);
  expect(output).not.toContain(postfix.password);
});

test('a user’s own account takes mail byte for byte, by SMTPUTF8, all or nothing', async () => {
  const own = await relayForTest({
    SEALWAX_AUTH: 'smtp',
    SEALWAX_SMTP_URL: postfix.url,
    NODE_EXTRA_CA_CERTS: postfix.caFile,
  });
  const { username, password } = postfix;
  const { headers } = await logIn(own, { username, password });

  const partly = await submit(own, { headers, to: ['ana@example.org', 'nobody@example.org'] });
  expect(partly).toMatchObject({ outcome: 'refused', recipients: [{ code: 250 }, { code: 554 }] });

  const body = `${MESSAGE}Grüße\r\n.\r\nFrom here \r\n`;
  const result = await submit(own, { headers, body, to: ['zoë@xn--strae-oqa.example.org'] });
  expect(result.outcome).toBe('accepted');
  const delivered = await nextMessage();
  expect(delivered).toContain('zoë@xn--strae-oqa.example.org');
  expect(delivered).toContain('with UTF8SMTPSA ');
  expect(delivered.slice(-body.length)).toBe(body);
  expect((await logIn(own, { username, password: 'wrong' })).response.status).toBe(401);
});

test('a delivery notification comes back with the key and the original recipient', async () => {
  const key = randomUUID();
  const headers = via('starttls', {
    'Sealwax-Notify': 'Success, failure',
    'Sealwax-Return': 'headers',
  });
  const result = await submit(relay, { key, headers, to: ['ana+list@example.org'] });
  expect(result.outcome).toBe('accepted');
  const notice = [await nextMessage(), await nextMessage()].find((text) =>
    text.includes('report-type=delivery-status'),
  );
  expect(notice).toContain(`Original-Envelope-Id: ${key}`);
  expect(notice).toMatch(
    /Original-Recipient: rfc822; ?ana\+list@example\.org\r\nAction: delivered/,
  );
});

test('each server has its own SIZE, in the status and in a refusal', async () => {
  const status = await (await fetch(`${relay.url}/api/status`, { headers: BEARER })).json();
  const limitOf = (name) => status.servers.find((server) => server.name === name).sizeLimit;
  expect([status.sizeLimit, limitOf('certificate')]).toEqual([10_240_000, 100_000]);
  expect(JSON.stringify(status)).not.toContain('localhost');
  const body = MESSAGE + 'abcdefgh\r\n'.repeat(20_000);
  expect(await submit(relay, { body, headers: via('certificate') })).toMatchObject({
    status: 413,
    message: expect.stringContaining('(100000 bytes)'),
  });
  const { transcript } = await submit(relay, { body, headers: via('default') });
  expect(transcript).toContain(`C: MAIL FROM:<ada@example.org> BODY=8BITMIME SIZE=${body.length}`);
  expect((await nextMessage()).endsWith(body)).toBe(true);
});

test('the EHLO name, recipient domain and envelope sender are used, twice on one connection', async () => {
  for (const reused of [false, true]) {
    const { transcript } = await submit(relay, { to: ['ana'], headers: via('workarounds') });
    expect(transcript.includes('C: RSET')).toBe(reused);
    expect(await nextMessage()).toMatch(
      /^Return-Path: <bounces@example\.org>\r\nX-Original-To: ana@example\.org[^]*Received: from relay\.example\.org /,
    );
  }
});
