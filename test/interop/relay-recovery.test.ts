import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { beginUpload, lookUp, relayForTest, smtpForTest, submit } from '../support/relay-client';

async function setUp(script) {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-data-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const smtp = await smtpForTest({ accounts: { ada: 'hunter-22' }, ...script });
  const url = smtp.url.replace('//', '//ada:hunter-22@');
  const start = () => relayForTest({ SEALWAX_SMTP_URL: url, SEALWAX_DATA_DIR: folder });
  return { smtp, folder, start, relay: await start(), key: randomUUID() };
}

test('killed after the final dot, the key stays unknown and sends nothing', async () => {
  const { smtp, start, relay, key } = await setUp({ on: { dot: 'hang' } });
  beginUpload(relay, { key }).end();
  await vi.waitFor(() => expect(smtp.messages).toHaveLength(1), 20_000);
  await relay.stop('SIGKILL');
  smtp.script.on = {};
  const restarted = await start();
  expect((await lookUp(restarted, key)).outcome).toBe('unknown');
  expect(await submit(restarted, { key })).toMatchObject({ status: 502, outcome: 'unknown' });
  expect(smtp.messages).toHaveLength(1);
});

test('killed before the final dot, the key is free to retry', async () => {
  const { smtp, start, relay, key } = await setUp({});
  beginUpload(relay, { key });
  await vi.waitFor(() => expect(smtp.commands).toContain('DATA'), 20_000);
  await relay.stop('SIGKILL');
  const restarted = await start();
  expect((await lookUp(restarted, key)).status).toBe(404);
  expect((await submit(restarted, { key })).outcome).toBe('accepted');
  expect(smtp.messages).toHaveLength(1);
});

test('an accepted key survives a kill, in a ledger with no content or password', async () => {
  const { smtp, folder, start, relay, key } = await setUp({});
  await submit(relay, { key });
  await relay.stop('SIGKILL');
  expect((await submit(await start(), { key })).outcome).toBe('accepted');
  expect(smtp.messages).toHaveLength(1);
  const stored = readFileSync(join(folder, 'ledger/data.mdb'), 'latin1');
  expect(stored).toContain('ana@example.org');
  for (const secret of ['MARK-17', 'Subject', 'hunter-22', btoa('\0ada\0hunter-22')]) {
    expect(stored).not.toContain(secret);
  }
});

test('two relays on one data folder never both send a key', async () => {
  const { smtp, start, relay, key } = await setUp({});
  const upload = beginUpload(relay, { key });
  await vi.waitFor(() => expect(smtp.commands).toContain('DATA'), 20_000);
  expect((await submit(await start(), { key })).outcome).toBe('accepted');
  await new Promise((resolve) => upload.end().on('response', resolve));
  expect((await submit(relay, { key })).outcome).toBe('accepted');
  expect(smtp.messages).toHaveLength(1);
});
