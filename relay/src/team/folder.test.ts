import { mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { openTeamFolder } from './folder';

let base;
const at = (path) => join(base, 'team', path);
const parse = ({ json }) => JSON.parse(new TextDecoder().decode(json));
const read = async () => parse(await openTeamFolder(at(''))());

function put(path, content = 'text') {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), content);
}

beforeEach(() => void (base = mkdtempSync(join(tmpdir(), 'sealwax-team-'))));
afterEach(() => rmSync(base, { recursive: true }));

test('only the known places are served, and litter is passed over in silence', async () => {
  const served = ['settings.json', 'Templates/a.txt', 'Templates/sales/b.txt', 'library/README.md'];
  const litter = ['.env', '.git/config', 'README.md', 'keys/Thumbs.db', 'Templates/a.txt~'];
  for (const path of [...served, ...litter, 'relay.json', 'contacts']) put(path);
  const { files, faults } = await read();
  expect(files).toEqual(served.map((path) => ({ path, base64: btoa('text') })));
  expect(faults).toEqual([
    { path: 'relay.json', reason: expect.stringContaining('Only these are read') },
    { path: 'contacts', reason: 'It must be a folder, not a file.' },
  ]);
});

test('links are followed only to visible files inside the folder', async () => {
  for (const path of ['../team-other/a', '.env', '..data/settings.json', 'library/file']) put(path);
  symlinkSync('..data/settings.json', at('settings.json'));
  const links = {
    away: '../../team-other',
    broken: 'none',
    hidden: '../.env',
    loop: '.',
    ok: 'file',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, at(`library/${name}`));
  const { files, faults } = await read();
  expect(files.map(({ path }) => path)).toEqual(['settings.json', 'library/file', 'library/ok']);
  expect(faults.map(({ reason }) => reason)).toEqual(
    ['leaves the team folder', 'link to nothing', 'hidden file', 'back to itself'].map((words) =>
      expect.stringContaining(words),
    ),
  );
  expect(JSON.stringify(faults)).not.toContain(base);
});

test('a file over a limit is named, and the others are served', async () => {
  for (const [name, size] of Object.entries({ a: 10_000_001, b: 9e6, c: 9e6, d: 9e6, e: 1 })) {
    put(`library/${name}`);
    truncateSync(at(`library/${name}`), size);
  }
  const { files, faults } = await read();
  expect(files.map(({ path }) => path.at(-1))).toEqual(['b', 'c', 'e']);
  expect(faults).toEqual([
    { path: 'library/a', reason: expect.stringContaining('limit of 10.0 MB') },
    { path: 'library/d', reason: expect.stringContaining('limit of 25.0 MB') },
  ]);
});

test('the tag follows the content', async () => {
  put('templates/a.txt', 'one');
  const look = openTeamFolder(at(''));
  const { etag } = await look();
  put('templates/a.txt', 'other');
  expect((await look()).etag).not.toBe(etag);
  put('templates/a.txt', 'one');
  expect((await look()).etag).toBe(etag);
});
