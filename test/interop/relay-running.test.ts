import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import {
  beginUpload,
  logIn,
  lookUp,
  MESSAGE,
  relayForTest,
  smtpForTest,
  soon,
  submit,
  TOKEN,
} from '../support/relay-client';

const logOf = (relay) => relay.output().match(/^\{.*/gm) ?? [];

test('each submission has an audit line and is counted, with no content or secret', async () => {
  const smtp = await smtpForTest({ accounts: { ada: 'hunter-22' } });
  const relay = await relayForTest({
    SEALWAX_SMTP_URL: smtp.url.replace('//', '//ada:hunter-22@'),
    SEALWAX_METRICS_PORT: '0',
    SEALWAX_LOG_LEVEL: 'error',
    SEALWAX_RECIPIENT_LIMIT: '3',
  });
  const key = randomUUID();
  const { headers } = await logIn(relay, { token: TOKEN });
  const many = (count) => Array.from({ length: count }, (_, index) => `to${index}@example.org`);
  await submit(relay, { key, headers });
  await submit(relay, { key });
  smtp.script.on = { dot: '554 5.7.1 The subject Hello and MARK-17 look like spam' };
  await submit(relay);
  await submit(relay, { body: 'MARK-17 is no header\r\n' });
  await submit(relay, { headers: { Authorization: 'Bearer MARK-17' } });
  expect((await submit(relay)).headers.get('Retry-After')).toMatch(/^\d+$/);
  await submit(relay, { to: many(4) });

  expect((await fetch(`${relay.url}/metrics`)).status).toBe(404);
  const metrics = await (await fetch(/Metrics are at (\S+)/.exec(relay.output())[1])).text();
  expect(metrics.split('\n')).toEqual(
    expect.arrayContaining([
      'sealwax_submissions_total{outcome="accepted",reason=""} 1',
      'sealwax_submissions_total{outcome="deferred",reason="rate-limit"} 1',
      'sealwax_submissions_total{outcome="unknown",reason=""} 0',
      'sealwax_repeats_total 1',
      `sealwax_accepted_bytes_total ${MESSAGE.length}`,
      'sealwax_submissions_in_flight 0',
      'sealwax_ready 1',
    ]),
  );
  expect(metrics).not.toContain('example.org');

  await relay.stop();
  const envelope = { from: 'ada@example.org', to: ['ana@example.org'] };
  expect(logOf(relay).map((line) => JSON.parse(line))).toMatchObject([
    { event: 'submission', user: 'local', key, ...envelope, outcome: 'accepted', reply: '250' },
    { key, outcome: 'accepted', repeat: true },
    { outcome: 'refused', reply: '554 5.7.1', bytes: MESSAGE.length },
    { status: 400, detail: expect.stringContaining('Line 1') },
    { status: 401, user: null, client: '127.0.0.1' },
    { status: 503, reason: 'rate-limit' },
    { status: 400, detail: expect.stringContaining('3 an hour') },
  ]);
  const secrets = ['hunter-22', btoa('\0ada\0hunter-22'), TOKEN, headers.Cookie.split('=')[1]];
  for (const text of ['MARK-17', 'Hello', ...secrets]) {
    expect(logOf(relay).join('\n')).not.toContain(text);
  }
});

test('an upload that stalls or trickles is dropped, and its key is free', async () => {
  const smtp = await smtpForTest();
  const relay = await relayForTest({ SEALWAX_SMTP_URL: smtp.url, SEALWAX_STALL_SECONDS: '1' });
  const key = randomUUID();
  const uploads = [beginUpload(relay, { key }), beginUpload(relay, { body: 'From: a' })];
  const trickle = setInterval(() => uploads[1].write('a'), 100);
  onTestFinished(() => clearInterval(trickle));
  const login = request(`${relay.url}/api/login`, { method: 'POST' });
  login.write('{');
  const dropped = uploads.map(async (upload) => {
    const [response] = await once(upload, 'response');
    expect(response.headers.connection).toBe('close');
    expect(await json(response)).toMatchObject({
      outcome: 'deferred',
      message: expect.stringContaining('stalled'),
    });
  });
  await Promise.all([...dropped, once(login, 'error')]);
  expect(smtp.messages).toEqual([]);
  expect((await submit(relay, { key })).outcome).toBe('accepted');
  expect(logOf(relay).join('\n')).not.toContain('internal error');
});

test('a shutdown takes no new connection and lets a submission finish', async () => {
  const smtp = await smtpForTest();
  const relay = await relayForTest({ SEALWAX_SMTP_URL: smtp.url });
  const upload = beginUpload(relay, {});
  await soon(() => expect(smtp.commands).toContain('DATA'));
  const stopped = relay.stop();
  await soon(() => expect(relay.output()).toContain('Stopping once'));
  await expect(fetch(`${relay.url}/readyz`)).rejects.toThrow();
  expect((await json((await once(upload.end(), 'response'))[0])).outcome).toBe('accepted');
  await stopped;
  expect(relay.output()).toContain('"outcome":"accepted"');
  expect(relay.output()).not.toContain('still open');
});

test('a shutdown waits for a submission whose client has left, but not for ever', async () => {
  const smtp = await smtpForTest({ on: { dot: 'hang' } });
  const relay = await relayForTest({ SEALWAX_SMTP_URL: smtp.url, SEALWAX_SHUTDOWN_SECONDS: '1' });
  const key = randomUUID();
  const upload = beginUpload(relay, { key }).end();
  await soon(() => expect(smtp.messages).toHaveLength(1));
  upload.destroy();
  expect((await lookUp(relay, key)).reason).toBe('in-flight');
  await relay.stop();
  expect(relay.output()).toContain('"unfinished":1');
});
