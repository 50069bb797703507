import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { open } from 'lmdb';
import { expect, onTestFinished, test } from 'vitest';
import version1 from './fixtures/ledger-1.json';
import { openLmdbLedger } from './lmdb-ledger';

test('a version 1 ledger still knows what was sent, what may have been, and what was not', async () => {
  const path = mkdtempSync(join(tmpdir(), 'sealwax-ledger-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const planted = open({ path, encoding: 'json', overlappingSync: false });
  for (const [id, entry] of Object.entries(version1)) await planted.put(id, entry);
  await planted.close();

  const ledger = openLmdbLedger(path, () => 0);
  const claim = (key) =>
    ledger.claim('ada', key, { from: 'ada@example.org', to: ['ana@example.org'] });
  expect(await claim('sent')).toMatchObject({ answer: { result: { outcome: 'accepted' } } });
  expect(await claim('cut')).toMatchObject({ answer: { result: { outcome: 'unknown' } } });
  expect(await claim('begun')).toMatchObject({ kind: 'claimed' });
  await ledger.close();
});
