import { createPrivateKey, randomBytes, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readKeys } from '@sealwax/shared/security/read-keys';
import { exportPkcs12 } from '@sealwax/shared/security/smime/pkcs12';
import {
  changeCertificatePassphrase,
  unlockCertificate,
} from '@sealwax/shared/security/smime/secret-key';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startOpenSsl } from '../support/openssl';

const environment = { now: () => new Date(), randomBytes };
const tool = startOpenSsl();
const { folder: cwd, run: openssl } = tool;
const files = (...names) => Buffer.concat(names.map((name) => tool.read(name)));
const read = (bytes, options) => readKeys(bytes, environment, options);
const codes = async (...args) => (await read(...args)).refused.map(({ code }) => code);
const p12 = (name, options) =>
  openssl(`pkcs12 -export -in ${name}.pem -inkey ${name}.key -certfile chain.pem ${options}`);
const curve = (name) => `ec -pkeyopt ec_paramgen_curve:${name}`;

function issue(name, kind, options) {
  openssl(`req -x509 -nodes -utf8 -newkey ${kind} -keyout ${name}.key -out ${name}.pem ${options}`);
}

beforeAll(() => {
  issue('root', curve('P-256'), '-subj /CN=Root');
  issue('middle', curve('P-256'), '-subj /CN=Middle -CA root.pem -CAkey root.key');
  writeFileSync(join(cwd, 'chain.pem'), files('middle.pem', 'root.pem'));
  const kinds = { rsa: 'rsa:2048', ec: curve('P-384'), ed: 'ed25519', odd: curve('secp256k1') };
  for (const [name, kind] of Object.entries(kinds)) {
    const extensions = `-addext basicConstraints=CA:FALSE -addext subjectAltName=email:${name}@example.org`;
    issue(name, kind, `-subj /CN=Zoë -CA middle.pem -CAkey middle.key ${extensions}`);
  }
});
afterAll(() => tool.remove());

async function expectKey({ records, refused }, name, passphrase) {
  expect(refused).toEqual([]);
  expect(records.map(({ userIds }) => userIds)).toEqual([[`Zoë <${name}@example.org>`]]);
  const stored = createPrivateKey({ key: records[0].secretArmor, passphrase });
  expect(stored.equals(createPrivateKey(files(`${name}.key`)))).toBe(true);
}

describe('S/MIME key files from OpenSSL', { timeout: 60_000 }, () => {
  it.each([
    ['rsa', '-macalg sha256'],
    ['rsa', '-legacy'],
    ['ec', '-legacy -certpbe PBE-SHA1-RC2-128 -keypbe PBE-SHA1-2DES'],
    ['ec', '-certpbe AES-192-CBC -keypbe DES-EDE3-CBC -macalg sha512'],
    ['ed', '-nomac'],
  ])('reads PKCS#12 (%s, %s) and does not trust its root', async (name, options) => {
    const passphrase = 'grüße€🔑';
    const file = p12(name, `${options} -passout pass:${passphrase}`);
    const result = await read(file, { passphrase });
    await expectKey(result, name, passphrase);
    expect(result.records[0].chain).toEqual([files('middle.pem').toString()]);
    expect(await codes(file)).toEqual(['file-passphrase-needed']);
    expect(await codes(file, { passphrase: 'other' })).toEqual(['wrong-passphrase']);
  });

  it.each(['', '-legacy '])('wants a new passphrase for an empty one (%s)', async (options) => {
    const file = p12('ec', `${options}-passout pass:`);
    expect(await codes(file)).toEqual(['passphrase-needed']);
    await expectKey(await read(file, { newPassphrase: 'new' }), 'ec', 'new');
  });

  it.each([
    ['rsa', 'rsa -traditional'],
    ['rsa', 'rsa -traditional -des3'],
    ['ec', 'ec -aes256'],
    ['ec', 'ec -outform DER'],
    ['ed', 'pkcs8 -topk8'],
    ['rsa', 'pkcs8 -topk8 -v1 PBE-SHA1-3DES -outform DER'],
  ])('pairs a bare key (%s, %s) with a stored certificate', async (name, command) => {
    const key = openssl(`${command} -in ${name}.key -passout pass:word`);
    const options = { passphrase: 'word', newPassphrase: 'word' };
    const { records: known } = await read(files('rsa.pem', 'ec.pem', 'ed.pem'));
    expect(await codes(key, options)).toEqual(['no-certificate']);
    await expectKey(await read(key, { ...options, known }), name, 'word');
  });

  it('reads a certificate however it was saved', async () => {
    const text = files('rsa.pem').toString();
    const { raw, fingerprint256 } = new X509Certificate(text);
    const windows = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    for (const file of [
      raw,
      Buffer.from(raw.toString('base64')),
      Buffer.from(windows),
      Buffer.from(windows, 'utf16le'),
      Buffer.from(windows, 'utf16le').swap16(),
      Buffer.from(text.replaceAll('\n', ' ')),
      openssl('x509 -in rsa.pem -text'),
      openssl('x509 -in rsa.pem -trustout -addtrust emailProtection'),
      openssl('crl2pkcs7 -nocrl -certfile chain.pem -certfile rsa.pem'),
      openssl('cms -sign -in rsa.pem -signer rsa.pem -inkey rsa.key -outform DER -stream'),
    ]) {
      expect(await read(file)).toMatchObject({
        records: [{ fingerprint: fingerprint256.replaceAll(':', ''), issuer: 'Middle' }],
        refused: [],
      });
    }
  });

  it('names what it cannot use and imports the rest', async () => {
    const file = Buffer.concat([files('odd.pem', 'root.pem'), files('ec.pem').subarray(0, 200)]);
    const { records, refused } = await read(file);
    expect(records).toMatchObject([{ userIds: ['Root'], authority: true }]);
    expect(refused.map(({ message }) => message)).toEqual([
      'Block 3 (CERTIFICATE) is damaged or cut short.',
      expect.stringMatching(/odd@example.org.*not supported/),
    ]);
  });

  it('changes the passphrase, and writes a backup that OpenSSL opens', async () => {
    const [old] = (await read(p12('rsa', '-passout pass:old'), { passphrase: 'old' })).records;
    const record = await changeCertificatePassphrase(old, 'old', 'nëw', environment);
    await expect(unlockCertificate(record, 'old')).rejects.toThrow('passphrase is wrong');
    writeFileSync(join(cwd, 'backup.p12'), await exportPkcs12(record, 'nëw', environment));
    const text = openssl('pkcs12 -in backup.p12 -passin pass:nëw -nodes').toString();
    for (const name of ['rsa.key', 'rsa.pem', 'middle.pem']) {
      expect(text).toContain(files(name).toString());
    }
  });
});
