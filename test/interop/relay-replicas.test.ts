import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { REDIS_PASSWORD, startRedis } from '../support/redis';
import {
  beginUpload,
  logIn,
  lookUp,
  relayForTest,
  soon,
  submit,
  TOKEN,
} from '../support/relay-client';
import { startRelay } from '../support/relay-process';
import { startScriptedSmtp } from '../support/scripted-smtp';

let redis, smtp, environment, first, second;

beforeAll(async () => {
  [redis, smtp] = await Promise.all([startRedis(), startScriptedSmtp()]);
  environment = {
    SEALWAX_SMTP_URL: smtp.url,
    SEALWAX_REDIS_URL: redis.url,
    SEALWAX_AUTH: 'token',
    SEALWAX_TOKEN: TOKEN,
    SEALWAX_SECRET: 'the-same-long-secret-on-every-replica',
    SEALWAX_RATE_LIMIT: '30',
  };
  [first, second] = await Promise.all([startRelay(environment), startRelay(environment)]);
});
afterAll(async () => {
  await Promise.all([first?.stop('SIGKILL'), second?.stop('SIGKILL')]);
  await Promise.all([redis?.stop(), smtp?.stop()]);
});
beforeEach(async () => {
  await redis.command('FLUSHALL');
  smtp.script.on = {};
  smtp.messages.length = smtp.commands.length = 0;
});

const readiness = async ({ url }) => (await fetch(`${url}/readyz`)).status;
const bothReady = () =>
  soon(async () => expect([await readiness(first), await readiness(second)]).toEqual([200, 200]));
const reachesData = () => soon(() => expect(smtp.commands).toContain('DATA'));
const endUpload = async (upload) => json((await once(upload.end(), 'response'))[0]);

/** Brings forward the end of the one lease, which must be due to end by itself. */
async function lapseLease() {
  const [lease] = await redis.command('KEYS', 'sealwax:1:lease:*');
  expect(Number(await redis.command('PTTL', lease))).toBeGreaterThan(0);
  await redis.command('PEXPIRE', lease, '0');
}

test('the same key at both replicas at once is delivered once', async () => {
  for (let round = 1; round <= 15; round++) {
    const key = randomUUID();
    const replies = await Promise.all(
      [first, second, first, second].map((to) => submit(to, { key })),
    );
    expect(replies.filter(({ status }) => status !== 409 && status !== 200)).toEqual([]);
    expect((await submit(second, { key })).outcome).toBe('accepted');
    expect(smtp.messages).toHaveLength(round);
  }
});

test('a replica killed mid-send frees a key before its dot, and never one after it', async () => {
  const doomed = await relayForTest(environment);
  const [early, late] = [randomUUID(), randomUUID()];
  smtp.script.on = { dot: 'hang' };
  beginUpload(doomed, { key: early, to: ['early@example.org'] });
  await reachesData();
  beginUpload(doomed, { key: late }).end();
  await soon(() => expect(smtp.messages).toHaveLength(1));
  expect((await submit(second, { key: late })).reason).toBe('in-flight');
  await doomed.stop('SIGKILL');
  smtp.script.on = {};

  await soon(async () => expect((await submit(second, { key: late })).outcome).toBe('unknown'));
  await soon(async () => expect((await lookUp(second, early)).reason).toBe('not-found'));
  const retried = await submit(second, { key: early, to: ['early@example.org'] });
  expect(retried.outcome).toBe('accepted');
  expect((await lookUp(first, late)).outcome).toBe('unknown');
  expect(smtp.messages.map(({ to }) => to)).toEqual([['ana@example.org'], ['early@example.org']]);
});

test.each([
  ['taken by another', true],
  ['not yet taken', false],
])('a replica that lost its lease sends no dot, with the key %s', async (_, taken) => {
  const key = randomUUID();
  const upload = beginUpload(first, { key });
  await reachesData();
  await lapseLease();
  if (taken) await submit(second, { key });
  expect((await endUpload(upload)).outcome).toBe('deferred');
  expect(smtp.messages).toHaveLength(Number(taken));
  expect((await submit(first, { key })).outcome).toBe('accepted');
  expect(smtp.messages).toHaveLength(1);
});

test('a living replica renews its lease', async () => {
  const upload = beginUpload(first, {});
  await reachesData();
  const [lease] = await redis.command('KEYS', 'sealwax:1:lease:*');
  const endOfLease = async () => Number(await redis.command('PEXPIRETIME', lease));
  const before = await endOfLease();
  await soon(async () => expect(await endOfLease()).toBeGreaterThan(before));
  expect((await endUpload(upload)).outcome).toBe('accepted');
});

test('while Redis is down nothing is sent, and a look-up gives no result', async () => {
  const [sent, cut] = [randomUUID(), randomUUID()];
  const cookie = (await logIn(first, { token: TOKEN })).headers;
  const upload = beginUpload(first, { key: cut });
  await reachesData();
  await submit(second, { key: sent, headers: cookie });
  await redis.crash();
  expect((await endUpload(upload)).outcome).toBe('deferred');

  smtp.commands.length = 0;
  for (const headers of [undefined, cookie]) {
    const deferred = await submit(first, { headers });
    expect(deferred).toMatchObject({ status: 503, outcome: 'deferred', reason: 'unavailable' });
    expect(deferred.headers.get('Retry-After')).toBe('5');
    const lookedUp = await lookUp(first, sent, headers);
    expect(lookedUp.status).toBe(503);
    expect(lookedUp).not.toHaveProperty('outcome');
  }
  expect(smtp.commands).not.toContainEqual(expect.stringMatching(/^(?:EHLO|MAIL)/));
  expect(await readiness(first)).toBe(503);
  expect((await fetch(`${first.url}/healthz`)).status).toBe(200);
  const late = await relayForTest(environment);
  expect(await readiness(late)).toBe(503);

  await redis.restart();
  await bothReady();
  await soon(async () => expect((await submit(late, { key: sent })).outcome).toBe('accepted'));
  expect(smtp.messages).toHaveLength(1);
  await soon(async () => expect((await submit(second, { key: cut })).outcome).toBe('accepted'));
  expect(smtp.messages).toHaveLength(2);
  expect(first.output()).toContain('Redis cannot be used');
  expect(first.output()).not.toMatch(/redis-p(?:@|%40)ss/);
});

test('a Redis that stops answering defers too', async () => {
  redis.signal('SIGSTOP');
  const reply = await submit(first).finally(() => redis.signal('SIGCONT'));
  expect(reply.reason).toBe('unavailable');
  await bothReady();
  expect(smtp.messages).toEqual([]);
});

test('an answer that Redis could not take is given, and recorded later', async () => {
  const key = randomUUID();
  smtp.script.on = { dot: () => void redis.signal('SIGKILL') };
  expect((await submit(first, { key })).outcome).toBe('accepted');
  await redis.crash();
  await redis.restart();
  await soon(async () => expect((await lookUp(second, key)).outcome).toBe('accepted'));
  await bothReady();
});

test('replicas share the envelope of a key, and Redis keeps no content and nothing for ever', async () => {
  const key = randomUUID();
  await submit(first, { key });
  expect((await submit(second, { key, to: ['bo@example.org'] })).reason).toBe('key-reused');
  for (const name of await redis.command('KEYS', '*')) {
    expect(await redis.command('PTTL', name)).not.toEqual(['-1']);
  }
  const [entry] = await redis.command('KEYS', 'sealwax:1:ledger:*');
  const stored = (await redis.command('HGETALL', entry)).join('\n');
  expect(stored).toContain('ana@example.org');
  expect(stored).not.toMatch(/MARK-17|Subject/);
});

test('replicas share the limits', async () => {
  const uploads = Array.from({ length: 8 }, () => beginUpload(first, {}));
  await soon(() => expect(smtp.commands.filter((line) => line === 'DATA')).toHaveLength(8));
  expect((await submit(second)).message).toMatch(/8 uploads at once/);
  await Promise.all(uploads.map(endUpload));

  smtp.script.on = { MAIL: '451 Later' };
  await submit(second);
  smtp.script.on = {};
  for (let count = 8; count < 30; count++) {
    expect((await submit(count % 2 ? first : second)).outcome).toBe('accepted');
  }
  const limited = await submit(first);
  expect(limited.message).toMatch(/30 messages an hour/);
  expect(Number(limited.headers.get('Retry-After'))).toBeGreaterThan(3000);
});

test('unsafe Redis settings are named at start, and a wrong password stops it', async () => {
  expect(first.output()).not.toContain('Warning');
  await redis.command('CONFIG', 'SET', 'maxmemory-policy', 'volatile-lru', 'appendfsync', 'no');
  const warned = await relayForTest(environment);
  for (const fix of ['maxmemory-policy noeviction', 'appendfsync always'])
    expect(warned.output()).toContain(fix);
  const SEALWAX_REDIS_URL = redis.url.replace(encodeURIComponent(REDIS_PASSWORD), 'wrong');
  await expect(relayForTest({ ...environment, SEALWAX_REDIS_URL })).rejects.toThrow(
    /Redis refused the relay \(WRONGPASS/,
  );
});
