import { spawnSync } from 'node:child_process';
import { splitSubmission } from '@sealwax/shared/build/partial';
import { splitRawMessage } from '@sealwax/shared/mime/raw-fields';
import { randomBytes } from 'node:crypto';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { buildMessage } from '../support/build-message';
import { driveBuild, driveOne } from '../support/drive-build';

const HEAD = 'From: ada@example.org\nTo: Ana@example.org\nBcc: hidden@example.org\nSubject: Grüße';
const LONG = 'Grüße aus der Stadt.\n'.repeat(500);
const environment = { now: () => new Date(), randomBytes };

function valuesOf(raw: Uint8Array, name: string) {
  return splitRawMessage(raw)
    .fields.filter((field) => field.name === name)
    .map(({ value }) => value);
}

const idOf = (raw: Uint8Array) => /id="(.+?)"/.exec(valuesOf(raw, 'Content-Type').join())?.[1];

test('by default a message is neither split nor stamped', async () => {
  expect((await driveOne(HEAD, LONG, {})).toString()).not.toMatch(/partial|hashcash/i);
});

test('parts keep to the size, and join to the very same message', async () => {
  const message = await buildMessage({ files: { 'a.bin': new Uint8Array(9000).fill(200) } });
  const parts = await splitSubmission(message, 3000, environment);
  expect(Math.max(...parts.map(({ bytes }) => bytes.length))).toBeLessThanOrEqual(3000);
  const bodies = parts.map(({ bytes }) => splitRawMessage(bytes).rest.subarray(2));
  expect(Buffer.concat(bodies)).toEqual(message.raw);
  expect(new Set(parts.map(({ bytes }) => idOf(bytes))).size).toBe(1);
  expect(new Set(parts.flatMap(({ bytes }) => valuesOf(bytes, 'Message-ID'))).size).toBe(
    parts.length,
  );
});

test('two copies of one message cannot be mixed up when they are joined', async () => {
  const message = await buildMessage({ body: LONG });
  const firstId = async () =>
    (await splitSubmission(message, 3000, environment)).map(({ bytes }) => idOf(bytes))[0];
  expect(await firstId()).not.toBe(await firstId());
});

test('every part is numbered and reaches Bcc unseen, and only the first is stamped', async () => {
  const settings = { splitKilobytes: 4, hashcash: true, hashcashBits: 8 };
  const parts = await driveBuild(HEAD, LONG, {}, settings);
  expect(parts.length).toBeGreaterThan(2);
  for (const [index, { to, raw }] of parts.entries()) {
    expect(to).toContain('hidden@example.org');
    expect(raw.toString()).not.toContain('hidden');
    expect((await PostalMime.parse(raw)).subject).toBe(
      `Grüße (part ${index + 1} of ${parts.length})`,
    );
    expect(valuesOf(raw, 'Content-Type').join()).toContain(
      `number=${index + 1}; total=${parts.length}`,
    );
    expect(valuesOf(raw, 'X-Hashcash')).toHaveLength(index === 0 ? 1 : 0);
  }
});

test('refuses to make more than 100 parts', async () => {
  await expect(driveBuild(HEAD, LONG.repeat(20), {}, { splitKilobytes: 1 })).rejects.toThrow(
    '100 parts',
  );
});

test('refuses to split an enclosed 8-bit message', async () => {
  const files = { 'note.eml': Buffer.from(`From: bo@example.org\nSubject: Hi\n\n${LONG}`) };
  await expect(buildMessage({ files, settings: { splitKilobytes: 4 } })).rejects.toThrow('8-bit');
});

test('hashcash accepts the stamp of each visible recipient, whatever its length', async () => {
  const copies = [1, 10, 20, 60].map((length) => `${'c'.repeat(length)}@example.org`);
  const settings = { hashcash: true, hashcashBits: 12 };
  const raw = await driveOne(`${HEAD}\nCc: ${copies.join(', ')}`, 'Hi\n', {}, settings);
  const stamps = valuesOf(raw, 'X-Hashcash');
  const check = (resource: string, stamp = '') =>
    spawnSync('hashcash', ['-cy', '-b12', '-r', resource, stamp]).status;
  expect(stamps).toHaveLength(5);
  expect(['ana@example.org', ...copies].map((to, index) => check(to, stamps[index]))).toEqual([
    0, 0, 0, 0, 0,
  ]);
  expect(check('other@example.org', stamps[0])).toBe(1);
});

test('an article is stamped for its group, and does not name who gets a mail copy', async () => {
  const settings = { hashcash: true, hashcashBits: 8, newsGateway: 'news@example.org' };
  const copies = await driveBuild(`${HEAD}\nNewsgroups: test.garden`, 'Hi\n', {}, settings);
  const article = copies.find(({ to }) => to.includes('news@example.org'))?.raw.toString();
  expect(article).toMatch(/^X-Hashcash: 1:8:\d{6}:test\.garden:/m);
  expect(article).not.toMatch(/ana@/i);
});

test('refuses work that would take minutes', async () => {
  const head = `${HEAD}\nCc: a@example.org, b@example.org`;
  await expect(driveBuild(head, '', {}, { hashcash: true, hashcashBits: 26 })).rejects.toThrow(
    'Lower the bits',
  );
});
