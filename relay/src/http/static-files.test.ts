import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Hono } from 'hono';
import { afterAll, expect, test } from 'vitest';
import { staticFiles } from './static-files';

const folder = mkdtempSync(join(tmpdir(), 'sealwax-static-'));
mkdirSync(join(folder, 'web/assets'), { recursive: true });
for (const name of [
  'index.html',
  'assets/a.js',
  'assets/a.js.br',
  'assets/a.js.gz',
  '../outside',
]) {
  writeFileSync(join(folder, 'web', name), name);
}
afterAll(() => rmSync(folder, { recursive: true }));
const app = new Hono().get('*', staticFiles(join(folder, 'web')));

test.each([
  ['gzip, deflate, br', 'br', 'assets/a.js.br'],
  ['gzip, br;q=0', 'gzip', 'assets/a.js.gz'],
  ['', null, 'assets/a.js'],
])('Accept-Encoding "%s" gets %s, cached for good', async (accepted, encoding, body) => {
  const response = await app.request('/assets/a.js', { headers: { 'Accept-Encoding': accepted } });
  expect(await response.text()).toBe(body);
  expect(response.headers.get('Content-Encoding')).toBe(encoding);
  expect(response.headers.get('Content-Type')).toMatch(/javascript/);
  expect(response.headers.get('Cache-Control')).toMatch(/immutable/);
});

test('the page itself is never taken from a cache unasked', async () => {
  expect((await app.request('/')).headers.get('Cache-Control')).toBe('no-cache');
});

test.each(['/..%2Foutside', '/..%5Coutside', '/assets', '/assets/gone.js'])(
  '%s is not found',
  async (path) => {
    expect((await app.request(path)).status).toBe(404);
  },
);
