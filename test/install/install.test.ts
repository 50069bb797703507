import { spawn } from 'node:child_process';
import { hash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { copyWorkingTree, runIn, userEnvironment } from './fresh-copy';

const TOKEN = randomUUID();
const received = [];
const smtp = new SMTPServer({
  disabledCommands: ['AUTH', 'STARTTLS'],
  disableReverseLookup: true,
  async onData(stream, { envelope }, done) {
    received.push({ to: envelope.rcptTo.map(({ address }) => address), raw: await text(stream) });
    done();
  },
});
const started = [];
const builds = [];
let scratch;
let source;

beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'sealwax-install-'));
  source = join(scratch, 'source');
  await copyWorkingTree(source);
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
});

afterAll(async () => {
  for (const child of started) child.kill();
  await new Promise((resolve) => smtp.close(resolve));
  await rm(scratch, { recursive: true, force: true, maxRetries: 3 });
});

async function serve(cwd, program, ...words) {
  const child = spawn(program, [...words, '--port', '0'], {
    cwd,
    env: {
      ...userEnvironment,
      SEALWAX_SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}?tls=none`,
      SEALWAX_AUTH: 'token',
      SEALWAX_TOKEN: TOKEN,
      SEALWAX_DATA_DIR: await mkdtemp(join(scratch, 'data-')),
    },
  });
  started.push(child);
  let output = '';
  const url = await new Promise((resolve, reject) => {
    function read(chunk) {
      output += chunk;
      const address = /http:\/\/(127\.0\.0\.1|localhost):\d+/.exec(output);
      if (address) resolve(address[0]);
    }
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`It ended before it served:\n${output}`)));
  });
  return { child, url, output };
}

async function get(url) {
  const response = await fetch(url);
  expect(response.status, url).toBe(200);
  return response.text();
}

async function expectServesApp(url, installed) {
  const page = await get(url);
  const script = /<script[^>]* src="\.?\/([^"]+)"/.exec(page)[1];
  const file = join(installed, 'dist/web', script);
  const code = await readFile(file, 'utf8');
  expect(await get(`${url}/${script}`)).toBe(code);
  expect(String(brotliDecompressSync(await readFile(`${file}.br`)))).toBe(code);
  expect(String(gunzipSync(await readFile(`${file}.gz`)))).toBe(code);

  const notices = await get(`${url}/third-party-notices.txt`);
  for (const name of ['openpgp', 'svelte', 'nodemailer']) expect(notices).toContain(`\n${name} `);
  expect(notices).toContain('GNU LESSER GENERAL PUBLIC LICENSE');
}

async function expectSends(url) {
  const key = randomUUID();
  const raw = `From: ada@example.org\r\nTo: bo@example.org\r\nSubject: ${key}\r\n\r\nHello\r\n`;
  const response = await fetch(`${url}/api/submissions`, {
    method: 'POST',
    headers: {
      Authorization: `Bearer ${TOKEN}`,
      'Content-Type': 'message/rfc822',
      'Idempotency-Key': key,
      'Envelope-From': encodeURIComponent('ada@example.org'),
      'Envelope-To': encodeURIComponent('bo@example.org'),
    },
    body: raw,
  });
  expect(await response.json()).toMatchObject({ outcome: 'accepted' });
  expect(received).toContainEqual({ to: ['bo@example.org'], raw });
}

async function digestsIn(folder) {
  const digests = {};
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile()) digests[relative(folder, path)] = hash('sha256', await readFile(path));
  }
  return digests;
}

async function expectWorksInstalledFrom(specifier) {
  const home = await mkdtemp(join(scratch, 'user-'));
  await runIn(home, 'npm', 'install', '--global', '--prefix', home, specifier);
  const { url } = await serve(home, join(home, 'bin/sealwax'));
  await expectServesApp(url, join(home, 'lib/node_modules/sealwax'));
  await expectSends(url);
  builds.push(await digestsIn(join(home, 'lib/node_modules/sealwax/dist')));
}

describe('from a fresh copy of the working tree', { timeout: 600_000 }, () => {
  test.concurrent('sealwax installed from a git URL serves the app and sends', async () => {
    await expectWorksInstalledFrom(`git+${pathToFileURL(source)}`);
  });

  test.concurrent('sealwax installed from npm pack serves the app and sends', async () => {
    const packed = join(scratch, 'packed');
    await mkdir(packed);
    const name = await runIn(source, 'npm', 'pack', '--silent', '--pack-destination', packed);
    await expectWorksInstalledFrom(join(packed, name.trim()));
  });

  test('those two, built apart in different folders, are identical', () => {
    expect(builds).toHaveLength(2);
    expect(builds[0]).toHaveProperty(['web/index.html']);
    expect(builds[0]).toEqual(builds[1]);
  });

  test('npm start reuses the build, takes flags, and stops when npm is told to', async () => {
    await runIn(source, 'npm', 'run', 'prepare');
    const { child, url, output } = await serve(source, 'npm', 'start', '--');
    expect(output).not.toMatch(/Installing|Building/);
    expect(new URL(url).port).not.toBe('8025');
    await expectServesApp(url, source);

    child.kill('SIGTERM');
    await once(child, 'exit');
    await expect(fetch(`${url}/healthz`)).rejects.toThrow();
  });
});
