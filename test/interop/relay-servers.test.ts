import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  beginUpload,
  logIn,
  lookUp,
  relayForTest,
  smtpForTest,
  submit,
  TOKEN,
  via,
} from '../support/relay-client';
import { startRelay } from '../support/relay-process';
import { startScriptedSmtp } from '../support/scripted-smtp';

const verbsOf = ({ commands }) =>
  commands.map((line) => line.split(' ')[0]).filter((verb) => verb !== 'QUIT');

test('a password goes only to its servers, and a connection only to its user', async () => {
  const on = { RSET: '250 Reset' };
  const own = await smtpForTest({
    on,
    accounts: { 'ada@example.org': 'hunter-22', 'bo@example.org': 'other' },
  });
  const shared = await smtpForTest({ on, accounts: { relay: 'held' } });
  const open = await smtpForTest();
  const timeouts = { idle: 600 };
  const relay = await relayForTest({
    SEALWAX_AUTH: '',
    SEALWAX_SERVERS: JSON.stringify([
      { name: 'shared', url: shared.url, username: 'relay', password: 'held', timeouts },
      { name: 'own', url: own.url, account: 'user', timeouts },
      { name: 'open', url: open.url, account: 'none' },
    ]),
  });
  const senderFor = async (username, password) => {
    const { headers } = await logIn(relay, { username, password });
    const body = `From: ${username}\r\n\r\nHello\r\n`;
    return (server) =>
      submit(relay, { from: username, body, headers: { ...headers, 'Sealwax-Server': server } });
  };
  const ada = await senderFor('ada@example.org', 'hunter-22');
  const bo = await senderFor('bo@example.org', 'other');

  for (const server of ['shared', 'own']) {
    const results = [await ada(server), await bo(server), await ada(server), await bo(server)];
    expect(results.map(({ outcome }) => outcome)).toEqual(Array(4).fill('accepted'));
    expect(results.map(({ transcript }) => transcript.includes('C: RSET'))).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(results[2].transcript.filter((line) => line.startsWith('C: MAIL'))).toHaveLength(1);
  }
  expect((await ada('open')).outcome).toBe('accepted');
  expect(new Set(shared.commands.filter((line) => line.startsWith('AUTH')))).toEqual(
    new Set([`AUTH PLAIN ${btoa('\0relay\0held')}`]),
  );
  expect(verbsOf(open)).not.toContain('AUTH');
  for (const name of ['catcher', `127.0.0.1:${open.port}`]) {
    expect(await ada(name)).toMatchObject({
      status: 400,
      message: expect.stringContaining('no server named'),
    });
  }
});

describe('one scripted server', () => {
  let smtp, relay;
  const STAGES = {
    greeting: 'greeting',
    MAIL: 'command',
    RCPT: 'command',
    DATA: 'data',
    dot: 'dot',
  };
  beforeAll(async () => {
    smtp = await startScriptedSmtp();
    const server = (name, timeouts) => ({ name, url: smtp.url, account: 'none', timeouts });
    const servers = [
      server('fresh', { idle: 0 }),
      server('kept', { idle: 600 }),
      ...['greeting', 'command', 'data', 'block', 'dot'].map((name) =>
        server(name, { [name]: 0.2 }),
      ),
    ];
    relay = await startRelay({ SEALWAX_SERVERS: JSON.stringify(servers), SEALWAX_TOKEN: TOKEN });
  });
  afterAll(() => Promise.all([relay.stop(), smtp.stop()]));
  beforeEach(() => {
    smtp.hangUp();
    Object.assign(smtp.script, { on: { RSET: '250 Reset' }, extensions: ['DSN'] });
    smtp.messages.length = smtp.commands.length = 0;
  });

  test.each([
    ['closed while idle', () => smtp.hangUp(), 'accepted', 2],
    ['closed at RSET', () => (smtp.script.on.RSET = 'drop'), 'accepted', 2],
    ['timed out by the server', () => (smtp.script.on.RSET = '421 Idle too long'), 'accepted', 2],
    ['gone silent', () => (smtp.script.on.RSET = 'hang'), 'accepted', 2],
    ['closed at MAIL', () => (smtp.script.on.MAIL = 'drop'), 'deferred', 1],
    ['closed at the dot', () => (smtp.script.on.dot = 'drop'), 'unknown', 2],
  ])('a kept connection that is %s makes one try', async (_, spoil, outcome, count) => {
    await submit(relay, { headers: via('kept') });
    spoil();
    expect((await submit(relay, { headers: via('kept') })).outcome).toBe(outcome);
    expect(verbsOf(smtp).filter((verb) => verb === 'MAIL')).toHaveLength(2);
    expect(smtp.messages).toHaveLength(count);
  });

  test.each(Object.entries(STAGES))(
    'silence at %s ends with the "%s" time-out',
    async (stage, name) => {
      smtp.script.on = { [stage]: 'hang' };
      const { outcome } = await submit(relay, { headers: via(name) });
      expect(outcome).toBe(stage === 'dot' ? 'unknown' : 'deferred');
    },
  );

  test('content that stops moving ends with the "block" time-out, and gets no dot', async () => {
    const key = randomUUID();
    const upload = beginUpload(relay, { key, headers: via('block') });
    await expect
      .poll(async () => (await lookUp(relay, key)).message, { timeout: 20_000 })
      .toMatch(/in time/);
    upload.destroy();
    expect(smtp.messages).toHaveLength(0);
  });

  test.each([
    [{}, '', ''],
    [{ 'Sealwax-Notify': 'never' }, '', ' NOTIFY=NEVER'],
    [
      { 'Sealwax-Notify': 'DELAY,success', 'Sealwax-Return': 'Full' },
      ' RET=FULL ENVID=KEY',
      ' NOTIFY=SUCCESS,DELAY ORCPT=rfc822;"a+20+2B+3Db"@example.org',
    ],
  ])('the headers %j become parameters', async (more, mail, recipient) => {
    const key = randomUUID();
    await submit(relay, { key, to: ['"a +=b"@example.org'], headers: via('fresh', more) });
    expect(smtp.commands).toContain(`MAIL FROM:<ada@example.org>${mail.replace('KEY', key)}`);
    expect(smtp.commands).toContain(`RCPT TO:<"a +=b"@example.org>${recipient}`);
  });

  test.each([
    ['Sealwax-Notify', 'never, success'],
    ['Sealwax-Notify', 'read'],
    ['Sealwax-Return', 'body'],
    ['Sealwax-Require-TLS', 'true'],
  ])('%s: %s is refused by name', async (name, value) => {
    expect(await submit(relay, { headers: via('fresh', { [name]: value }) })).toMatchObject({
      status: 400,
      message: expect.stringContaining(name),
    });
  });

  test('keywords count only where they are offered, and a missing DSN is reported', async () => {
    smtp.script.on = { EHLO: '250-mail-dsn.example says SIZE 1\r\n250 HELP' };
    const result = await submit(relay, { headers: via('fresh', { 'Sealwax-Notify': 'success' }) });
    expect(result).toMatchObject({
      outcome: 'accepted',
      message: expect.stringContaining('no delivery notifications'),
    });
    expect(smtp.commands.join('\n')).not.toMatch(/NOTIFY|ENVID|SIZE/);
  });
});
