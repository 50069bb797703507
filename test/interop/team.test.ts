import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMessage } from '@sealwax/shared/read/read-message';
import { openerFor } from '@sealwax/shared/security/unlocked-keys';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readFolder } from '../../web/src/team/read-folder';
import { withTeamKeys } from '../../web/src/team/keys';
import { GnuPG } from '../support/gnupg';
import { CONTENT, HEAD, verdictOf } from '../support/incoming';
import { startOpenSsl } from '../support/openssl';
import { startRelay } from '../support/relay-process';

const folder = mkdtempSync(join(tmpdir(), 'sealwax-team-'));
const wide = (bytes) => Buffer.from(`\uFEFF${bytes}`.replaceAll('\n', '\r\n'), 'utf16le');
let relay, secrets, published;

function get(headers = {}) {
  return fetch(`${relay.url}/api/team`, { headers: { Authorization: 'Bearer team', ...headers } });
}

beforeAll(async () => {
  const [gpg, openssl] = [new GnuPG(), startOpenSsl()];
  const [ana, bo] = ['ana@example.org', 'bo@example.org'].map((owner) => gpg.makeKey(owner));
  const [armoured, binary] = [gpg.exportSecretKey(ana), gpg.exportSecretKey(ana, { armor: false })];
  openssl.issue('cy', 'rsa', undefined, ['subjectAltName=email:cy@example.org']);
  const pkcs12 = openssl.run('pkcs12 -export -in cy.pem -inkey cy.key -passout pass:secret');
  secrets = {
    armoured,
    binary,
    pkcs12,
    wide: wide(armoured),
    relabelled: armoured.toString().replaceAll('PRIVATE', 'PUBLIC'),
    second: Buffer.concat([gpg.run(['--export', bo]), binary]),
    pem: Buffer.concat([openssl.read('cy.pem'), openssl.read('cy.key')]),
    der: openssl.run('pkey -in cy.key -outform DER'),
    encrypted: openssl.run('pkcs8 -topk8 -in cy.key -outform DER -passout pass:secret'),
    base64: pkcs12.toString('base64'),
  };
  published = {
    'ana.asc': wide(gpg.exportPublicKey(ana)),
    'bo.gpg': gpg.run(['--export', bo]),
    'cy.cer': openssl.run('x509 -in cy.pem -outform DER'),
    'cy.p7b': openssl.run('crl2pkcs7 -nocrl -certfile cy.pem -outform DER'),
    'cy.pem': openssl.read('cy.pem'),
    'notes.txt': 'Łódź has no key yet.',
  };
  gpg.stop();
  openssl.remove();
  mkdirSync(join(folder, 'keys'));
  for (const [name, content] of Object.entries({ ...secrets, ...published }))
    writeFileSync(join(folder, 'keys', name), content);
  relay = await startRelay({
    SEALWAX_TEAM_DIR: folder,
    SEALWAX_AUTH: 'token',
    SEALWAX_TOKEN: 'team',
  });
});

afterAll(async () => {
  await relay?.stop();
  rmSync(folder, { recursive: true });
});

test('no form of private key is served, and every form of public key is read', async () => {
  const served = await (await get()).json();
  expect(served.files.map(({ path }) => path.slice(5))).toEqual(Object.keys(published));
  expect(served.faults).toEqual(
    Object.keys(secrets)
      .sort()
      .map((name) => ({ path: `keys/${name}`, reason: expect.stringContaining('private key') })),
  );
  const { keys, faults } = (await readFolder({ ...served, faults: [] }, {})).material;
  expect(keys.map(({ source, addresses }) => `${source} ${addresses}`)).toEqual(
    ['ana', 'bo', 'cy'].map((name) => `team ${name}@example.org`),
  );
  expect(faults).toEqual([
    { path: 'keys/notes.txt', reason: expect.stringContaining('damaged or not supported') },
  ]);
});

test('a known tag gets 304, but only when signed in', async () => {
  const etag = (await get()).headers.get('ETag');
  expect((await get({ 'If-None-Match': `W/${etag}` })).status).toBe(304);
  const refused = await get({ 'If-None-Match': etag, Authorization: '' });
  expect([refused.status, refused.headers.get('ETag')]).toEqual([401, null]);
});

test('a folder that is away is an error, never an empty team', async () => {
  renameSync(folder, `${folder}-away`);
  try {
    expect((await get()).status).toBe(503);
    await expect(startRelay({ SEALWAX_TEAM_DIR: folder })).rejects.toThrow(
      /The team folder .* cannot be read .*SEALWAX_TEAM_DIR/,
    );
  } finally {
    renameSync(`${folder}-away`, folder);
  }
  expect((await get()).status).toBe(200);
});

test('a team’s certificate authority is a trusted root, for as long as it is in the folder', async () => {
  const openssl = startOpenSsl();
  onTestFinished(() => openssl.remove());
  for (const name of ['ca', 'other'])
    openssl.issue(name, 'p256', undefined, ['keyUsage=keyCertSign']);
  openssl.issue('ana', 'p256', 'ca', [
    'basicConstraints=CA:FALSE',
    'subjectAltName=email:ana@example.org',
  ]);
  const signed = openssl.run('cms -sign -signer ana.pem -inkey ana.key', Buffer.from(CONTENT));
  const message = Buffer.from(HEAD.replace('MIME-Version: 1.0\r\n', '') + signed);

  async function verdictWith(...names) {
    const files = names.map((name) => ({
      path: `keys/${name}`,
      base64: openssl.read(name).toString('base64'),
    }));
    const { keys } = (await readFolder({ version: 1, files, faults: [] }, {})).material;
    const environment = { now: () => new Date(), randomBytes };
    const atHand = { unlocked: [], records: withTeamKeys([], keys), environment };
    return verdictOf(await readMessage(message, { opener: (method) => openerFor(method, atHand) }));
  }
  expect(await verdictWith('ca.pem')).toBe('none valid');
  expect(await verdictWith('other.pem')).toBe('none untrusted');
  expect(await verdictWith('ana.pem')).toBe('none untrusted');
  expect(await verdictWith()).toBe('none untrusted');
});
