import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { openLmdbStore } from '../../state/lmdb-store';
import { TokenKeeper } from './token-keeper';

const folder = mkdtempSync(join(tmpdir(), 'sealwax-tokens-'));
const store = openLmdbStore(folder);
afterAll(() => store.close().then(() => rmSync(folder, { recursive: true })));

test('replicas refresh once between them, and try again after a failure', async () => {
  const session = { id: 'one', expiresAt: Date.now() + 3_600_000 };
  const fresh = { accessToken: 'a'.repeat(20_000), refreshToken: 'b', staleAt: session.expiresAt };
  const refresh = vi.fn().mockRejectedValueOnce(new Error('down')).mockResolvedValue(fresh);
  const replica = () => new TokenKeeper(store, 'secret', refresh);
  await replica().save(session, { accessToken: 'old', refreshToken: 'a', staleAt: 0 });
  await expect(replica().current(session)).rejects.toThrow('down');
  const all = await Promise.all([1, 2, 3].map(() => replica().current(session)));
  expect(all).toEqual([fresh, fresh, fresh]);
  expect(refresh).toHaveBeenCalledTimes(2);
});
