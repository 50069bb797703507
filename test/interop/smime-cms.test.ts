import { execFileSync } from 'node:child_process';
import { randomBytes, X509Certificate } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LockedKeyError } from '@sealwax/shared/security/opener';
import { certificateRecord } from '@sealwax/shared/security/smime/certificate';
import { smimeOpener } from '@sealwax/shared/security/smime/opener';
import { pemBytes } from '@sealwax/shared/security/smime/pem';
import { smimeProtector } from '@sealwax/shared/security/smime/protector';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startOpenSsl } from '../support/openssl';

const openssl = startOpenSsl();
const environment = { now: () => new Date(), randomBytes };
const content = Buffer.concat([Buffer.from('Grüße\r\n'), randomBytes(3000)]);
const AUTHORITY = ['keyUsage=keyCertSign'];
const own = {};
let root;

const recordOf = (name, ...chain) => {
  const der = (file) => pemBytes(openssl.read(`${file}.pem`).toString());
  return certificateRecord(der(name), chain.map(der));
};
async function person(name, kind, issuer, usage = 'digitalSignature') {
  openssl.issue(name, kind, issuer, [
    'basicConstraints=CA:FALSE',
    `keyUsage=${usage}`,
    `subjectAltName=email:${name}@example.org`,
  ]);
  const secretArmor = openssl.read(`${name}.key`).toString();
  const record = { ...(await recordOf(name, issuer)), secretArmor };
  own[name] = { record, pkcs8: pemBytes(secretArmor) };
}
const protector = (name, cipher = 'cbc') =>
  smimeProtector([own[name]], [own[name].record], environment, { cipher });
const opener = (name) => smimeOpener([own[name]], [root], environment);
const signedBy = (name) => protector(name).signAttached(content, `${name}@example.org`);
const checkOf = async (bytes, records = [root], now = environment.now) =>
  (await smimeOpener([], records, { ...environment, now }).verifyAttached(bytes)).signatures[0];
const cms = (command, input = content) => openssl.run(`cms -binary ${command}`, input);
const signWith = (name, options) =>
  cms(
    `-sign -nodetach -outform DER -certfile middle.pem -signer ${name}.pem -inkey ${name}.key ${options}`,
  );
function changed(bytes) {
  const copy = Buffer.from(bytes);
  copy[copy.includes('Grüße') ? copy.indexOf('Grüße') : copy.length - 100] ^= 1;
  return copy;
}

beforeAll(async () => {
  openssl.issue('root', 'rsa', undefined, AUTHORITY);
  openssl.issue('middle', 'rsa', 'root', AUTHORITY);
  root = { ...(await recordOf('root')), source: 'imported' };
  await person('rsa', 'rsa', 'middle', 'digitalSignature,keyEncipherment');
  for (const kind of ['p256', 'p384', 'p521']) {
    await person(kind, kind, 'middle', 'digitalSignature,keyAgreement');
  }
}, 120_000);
afterAll(() => openssl.remove());

describe.each(['rsa', 'p256', 'p384', 'p521'])('OpenSSL and a key of kind %s', (name) => {
  it('verifies our signature through the chain that it carries', async () => {
    const [bytes, verify] = [await signedBy(name), '-verify -inform DER -CAfile root.pem'];
    expect(cms(verify, bytes)).toEqual(content);
    expect(() => cms(verify, changed(bytes))).toThrow();
  });

  it.each(['cbc', 'gcm'])('decrypts our %s', async (cipher) => {
    const { bytes } = await protector(name, cipher).encrypt(content, [own[name].record]);
    const decrypt = `-decrypt -inform DER -recip ${name}.pem -inkey ${name}.key`;
    expect(cms(decrypt, bytes)).toEqual(content);
    if (cipher === 'gcm') expect(() => cms(decrypt, changed(bytes))).toThrow();
  });

  it.each(['-md sha512', '-noattr', '-keyid -stream'])('signs for us with %s', async (options) => {
    const bytes = signWith(name, options);
    expect((await checkOf(bytes)).status).toBe('valid');
    expect((await checkOf(changed(bytes))).status).toBe('invalid');
  });

  it.each(['-aes128 -stream', '-aes192 -keyid', '-aes-128-gcm'])(
    'encrypts to us with %s',
    async (options) => {
      const bytes = cms(`-encrypt -outform DER ${options} ${name}.pem`);
      expect(Buffer.from((await opener(name).decrypt(bytes)).content)).toEqual(content);
    },
  );
});

describe('decrypting', () => {
  const encrypt = (options) => cms(`-encrypt -outform DER -recip rsa.pem ${options}`);

  it.each([
    '-des3',
    '-aes256 -keyopt rsa_padding_mode:oaep',
    '-aes256 -keyopt rsa_padding_mode:oaep -keyopt rsa_oaep_md:sha256',
  ])('reads %s', async (options) => {
    expect(Buffer.from((await opener('rsa').decrypt(encrypt(options))).content)).toEqual(content);
  });

  it('tells a locked key, a missing key, damage and an unknown cipher apart', async () => {
    const bytes = encrypt('-aes256');
    const locked = smimeOpener([], [own.rsa.record], environment);
    await expect(locked.decrypt(bytes)).rejects.toBeInstanceOf(LockedKeyError);
    await expect(opener('p256').decrypt(bytes)).rejects.toMatchObject({ code: 'no-key' });
    await expect(opener('rsa').decrypt(bytes.subarray(0, 900))).rejects.toThrow('cut short');
    await expect(opener('rsa').decrypt(encrypt('-camellia256'))).rejects.toThrow('Camellia-256');
  });

  it('opens a signed message of 25 MB', { timeout: 60_000 }, async () => {
    const large = randomBytes(25e6);
    const signed = await protector('rsa').signAttached(large, 'rsa@example.org');
    const { bytes } = await protector('rsa').encrypt(signed, [own.rsa.record]);
    const opened = await opener('rsa').verifyAttached((await opener('rsa').decrypt(bytes)).content);
    expect([large.equals(opened.content), opened.signatures[0].status]).toEqual([true, 'valid']);
  });
});

describe('trust', () => {
  it.each([
    ['-keyopt rsa_padding_mode:pss', { status: 'valid' }],
    ['-md sha1', { status: 'untrusted', reason: expect.stringContaining('SHA-1') }],
    ['-md sha224', { status: 'unknown-key', reason: expect.stringContaining('SHA-224') }],
    ['-nocerts', { status: 'unknown-key' }],
  ])('judges a signature with %s', async (options, check) => {
    expect(await checkOf(signWith('rsa', options))).toMatchObject(check);
  });

  it('needs an imported root or a verified certificate, within its term', async () => {
    const bytes = await signedBy('p256');
    expect((await checkOf(bytes, [{ ...root, source: 'message' }])).status).toBe('untrusted');
    const verified = { ...(await recordOf('p256')), trust: 'verified' };
    expect((await checkOf(bytes, [verified])).status).toBe('valid');
    expect((await checkOf(bytes, [root], () => new Date(9e12))).reason).toContain('expired');
    expect((await checkOf(bytes, [root], () => new Date(0))).reason).toContain('not valid before');
  });

  it.each([
    ['nameConstraints=critical,permitted;email:example.org', undefined],
    ['nameConstraints=critical,permitted;email:example.net', 'for this name'],
    ['basicConstraints=CA:FALSE', 'may not issue'],
    ['keyUsage=digitalSignature', 'may not issue'],
    ['extendedKeyUsage=serverAuth', 'for mail'],
  ])('heeds an issuer with %s', async (extension, reason) => {
    openssl.issue('limited', 'p256', 'root', [extension]);
    await person('ed', 'ed25519', 'limited');
    const check = await checkOf(await signedBy('ed'));
    expect(check.reason).toEqual(reason && expect.stringContaining(reason));
  });
});

describe('gpgsm', { timeout: 60_000 }, () => {
  const env = { ...process.env, GNUPGHOME: openssl.folder };
  const gpgsm = (command, input?) =>
    execFileSync(
      'gpgsm',
      `--batch --disable-crl-checks --disable-dirmngr --pinentry-mode loopback ${command}`.split(
        ' ',
      ),
      { cwd: openssl.folder, env, input, stdio: 'pipe' },
    );

  beforeAll(() => {
    const { fingerprint } = new X509Certificate(root.publicArmor);
    writeFileSync(join(openssl.folder, 'trustlist.txt'), `${fingerprint} S relax\n`);
    const old = '-keypbe PBE-SHA1-3DES -certpbe NONE -macalg sha1 -passout pass:word';
    openssl.run(`pkcs12 -export -in rsa.pem -inkey rsa.key -out rsa.p12 ${old}`);
    writeFileSync(join(openssl.folder, 'content'), content);
    gpgsm('--import root.pem middle.pem');
    gpgsm('--passphrase-fd 0 --import rsa.p12', 'word\n');
  }, 60_000);
  afterAll(() => execFileSync('gpgconf', ['--kill', 'gpg-agent'], { env }));

  it('verifies and decrypts ours', async () => {
    const bytes = await signedBy('rsa');
    expect(gpgsm('--output - --verify', bytes)).toEqual(content);
    expect(() => gpgsm('--verify', changed(bytes))).toThrow();
    const encrypted = await protector('rsa').encrypt(content, [own.rsa.record]);
    writeFileSync(join(openssl.folder, 'sealed'), encrypted.bytes);
    expect(gpgsm('--passphrase-fd 0 --decrypt sealed', 'word\n')).toEqual(content);
  });

  it('signs and encrypts for us', async () => {
    const bytes = gpgsm('--passphrase-fd 0 -u rsa@example.org --sign content', 'word\n');
    expect((await checkOf(bytes)).status).toBe('valid');
    expect((await checkOf(changed(bytes))).status).toBe('invalid');
    const opened = await opener('rsa').decrypt(gpgsm('-r rsa@example.org --encrypt content'));
    expect(Buffer.from(opened.content)).toEqual(content);
  });
});
