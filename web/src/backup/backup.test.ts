import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { decrypt, requireCrypto } from './cipher';
import { mergeContents, readContents } from './contents';
import { unpack } from './pack';

const bytes = readFileSync(new URL('version-1.backup', import.meta.url));
const open = async (content = bytes, passphrase = 'café au lait') =>
  unpack(await decrypt(new Blob([content]), passphrase));
const changed = (place) => bytes.map((byte, index) => (index === place ? byte ^ 2 : byte));

test.each([
  ['not-a-backup', Buffer.alloc(0)],
  ['newer-backup', changed(15)],
  ['damaged-backup', changed(20)],
  ['damaged-backup', bytes.subarray(0, -1)],
  ['wrong-passphrase', bytes, 'other'],
])('a bad file is named: %s', async (code, content, passphrase) => {
  await expect(open(content, passphrase)).rejects.toMatchObject({ code });
});

test('a page that is not a secure context is told so', () => {
  onTestFinished(() => vi.unstubAllGlobals());
  vi.stubGlobal('crypto', {});
  expect(requireCrypto).toThrow('HTTPS');
});

test('version 1 restores whole or not at all, once, with nothing that acts by itself', async () => {
  const { stores } = await open();
  await expect(mergeContents({ ...stores, library: [['no name', {}]] })).rejects.toThrow();
  expect((await readContents()).drafts).toEqual([]);
  await mergeContents(stores);
  const newer = { ...stores, drafts: [['d', { ...stores.drafts[0][1], savedAt: 2 }]] };
  for (const again of [stores, newer, stores, newer]) await mergeContents(again);
  const { drafts, files, scripts, outbox } = await readContents();
  expect(drafts.map(([id, { savedAt }]) => [id, savedAt])).toEqual([
    ['d', 2],
    ['d-1', 1],
  ]);
  expect(await Promise.all(files.map(([, file]) => file.text()))).toEqual(['plan', 'plan']);
  expect(scripts[0][1].enabled).toBe(false);
  expect(outbox[0][1]).toMatchObject({
    due: undefined,
    restored: {},
    deliveries: [{ state: 'unknown' }],
  });
});
