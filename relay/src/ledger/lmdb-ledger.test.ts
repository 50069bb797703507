import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { plainAnswer } from '../submission/answer';
import { RETENTION_MILLISECONDS, type Attempt } from './ledger';
import { openLmdbLedger } from './lmdb-ledger';

test('a key is kept for 30 days, then forgotten and swept away', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-ledger-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'ledger');
  const envelope = { from: 'ada@example.org', to: ['ana@example.org'] };
  const answer = plainAnswer(200, 'accepted', 'Sent.');
  let time = 0;
  const ledger = openLmdbLedger(path, () => time);
  await ((await ledger.claim('ada', 'key', envelope)) as Attempt).finish(answer);
  time = RETENTION_MILLISECONDS;
  expect(await ledger.claim('ada', 'key', envelope)).toEqual({ kind: 'settled', answer });
  time++;
  expect(await ledger.find('ada', 'key')).toBeNull();
  await ledger.close();

  await openLmdbLedger(path, () => time).close();
  const inThePast = openLmdbLedger(path, () => 0);
  expect(await inThePast.find('ada', 'key')).toBeNull();
  await inThePast.close();
});

test.each([
  ['new', false],
  ['deferred before', true],
])('of two ledgers on one folder, one commits a key that is %s', async (_, triedBefore) => {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-ledger-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const ledgers = [openLmdbLedger(folder), openLmdbLedger(folder)];
  const claim = (ledger) => ledger.claim('ada', 'key', { from: 'a@example.org', to: [] });
  const [deferred, unknown] = [plainAnswer(503, 'deferred', ''), plainAnswer(502, 'unknown', '')];
  if (triedBefore) await (await claim(ledgers[0])).finish(deferred);
  const attempts = await Promise.all(ledgers.map(claim));
  const commits = await Promise.allSettled(attempts.map(({ commit }) => commit(unknown)));
  const statuses = commits.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual(['fulfilled', 'rejected']);

  const loser = statuses.indexOf('rejected');
  await attempts[loser].finish(deferred);
  expect(await claim(ledgers[loser])).toEqual({ kind: 'settled', answer: unknown });
  await Promise.all(ledgers.map((ledger) => ledger.close()));
});
