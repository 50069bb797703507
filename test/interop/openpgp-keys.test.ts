import { signingKeyFor, type KeyRecord } from '@sealwax/shared/security/key-record';
import { openKeyring } from '@sealwax/shared/security/keyring';
import { changeKey } from '@sealwax/shared/security/openpgp/change-key';
import { makeKey } from '@sealwax/shared/security/openpgp/make-key';
import { openPgpProtector } from '@sealwax/shared/security/openpgp/protector';
import { readKeyFile, type KeyFileOptions } from '@sealwax/shared/security/openpgp/read-key-file';
import { unlockKey } from '@sealwax/shared/security/openpgp/unlock-key';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, it } from 'vitest';
import { GnuPG } from '../support/gnupg';

const environment = { now: () => new Date(), randomBytes };
const content = Buffer.from('Content-Type: text/plain\r\n\r\nSigned.\r\n');
const passphrase = 'grüne Tinte';
const gpg = new GnuPG();
afterAll(() => gpg.stop());

const read = (file: Uint8Array | string, options?: KeyFileOptions) =>
  readKeyFile(Buffer.from(file), environment, options);

async function readOne(file: Uint8Array | string, options?: KeyFileOptions) {
  const { records, refused } = await read(file, options);
  expect(refused).toEqual([]);
  expect(records).toHaveLength(1);
  return records[0] as KeyRecord;
}

async function signWith(record: KeyRecord, sender = record.addresses[0] ?? '') {
  const unlocked = await unlockKey(record, passphrase);
  return openPgpProtector([unlocked], environment).signDetached(content, sender);
}

async function expectToSign(record: KeyRecord) {
  const { bytes, micalg } = await signWith(record);
  const verification = gpg.verifyDetached(content, bytes, micalg);
  expect(verification).toMatchObject({ valid: true, fingerprint: record.fingerprint });
  expect(gpg.verifyDetached(content.with(30, 0x21), bytes).valid).toBe(false);
}

describe('a key made here', async () => {
  const addresses = ['zoe@xn--strae-oqa.example'];
  const record = await makeKey({ name: 'Zoë <x@y>', addresses, passphrase, years: 2 }, environment);

  it('opens in GnuPG, and makes signatures that GnuPG verifies', async () => {
    gpg.importKey(record.secretArmor ?? '', passphrase);
    const signing = ['--local-user', record.fingerprint, '--sign'];
    expect(() => gpg.run(['--passphrase', 'wrong', ...signing], content)).toThrow(/passphrase/i);
    expect(gpg.run(['--passphrase', passphrase, ...signing], content)).not.toHaveLength(0);
    await expectToSign(record);
  });

  it('is found whatever the case and IDNA form, until it expires', async () => {
    const now = new Date();
    expect(record.addresses).toEqual(addresses);
    expect(await signingKeyFor([record], 'Zoe@Straße.example', now)).toBe(record);
    expect(await signingKeyFor([record], 'zoe@strasse.example', now)).toBeUndefined();
    const later = new Date(now.getTime() + 731 * 86_400_000);
    expect(await signingKeyFor([record], 'zoe@straße.example', later)).toBeUndefined();
  });

  it('tells a wrong passphrase from one that is composed differently', async () => {
    await expect(unlockKey(record, 'no')).rejects.toMatchObject({
      code: 'wrong-passphrase',
    });
    const unlocked = await unlockKey(record, passphrase.normalize('NFD'));
    expect(unlocked.key.isDecrypted()).toBe(true);
  });

  it('does not sign for another sender', async () => {
    await expect(signWith(record, 'bo@example.org')).rejects.toThrow(/no key for bo@example.org/);
  });
});

describe('a key file from GnuPG', () => {
  const fingerprint = gpg.makeKey('Ana <ana@example.org>', { passphrase });
  const armor = gpg.exportSecretKey(fingerprint, { passphrase }).toString();
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  it.each([
    ['binary', gpg.exportSecretKey(fingerprint, { passphrase, armor: false })],
    ['with a BOM and CRLF', `\uFEFF${armor.replaceAll('\n', '\r\n')}`],
    ['with CR line ends', armor.replaceAll('\n', '\r')],
    ['in UTF-16', utf16(`\uFEFF${armor}`)],
    ['in big-endian UTF-16 without a BOM', utf16(armor).swap16()],
    ['amid Latin-1 text', Buffer.from(`Åsa’s key:\n${armor}\nGrüße`, 'latin1')],
    ['quoted in a mail', armor.replace(/^/gm, '> ')],
    ['on one line', armor.replaceAll('\n', ' ')],
    ['with a comment', armor.replace('\n', '\nComment: 上 a=b\n')],
    ['after its public key', `${gpg.exportPublicKey(fingerprint)}${armor}`],
  ])('is read %s', async (_, file) => {
    expect(await readOne(file)).toMatchObject({ fingerprint, addresses: ['ana@example.org'] });
  });

  it.each([
    ['', /No OpenPGP key/],
    ['Dear Ana', /No OpenPGP key/],
    [armor.slice(0, 300), /cut off/],
    [armor.replace('\n\n', '\n\n*'), /damaged/],
    ['-----BEGIN PGP MESSAGE-----', /not a key/],
  ])('names what is wrong with file %#', async (file, message) => {
    await expect(read(file)).rejects.toThrow(message);
  });

  it.each(['rsa2048', 'nistp384'])('protects a bare %s key, and signs', async (algorithm) => {
    const bare = gpg.exportSecretKey(gpg.makeKey(`${algorithm}@example.org`, { algorithm }));
    expect(await read(bare)).toMatchObject({
      records: [],
      refused: [{ code: 'passphrase-needed' }],
    });
    const record = await readOne(bare, { newPassphrase: passphrase });
    await readOne(record.secretArmor ?? '');
    await expectToSign(record);
  });

  it('gives the good keys, and a reason for each other one', async () => {
    const expired = gpg.makeKey('old@example.org', { at: '20200101T000000', expires: '1d' });
    const revoked = gpg.makeKey('gone@example.org');
    const certificate = readFileSync(`${gpg.home}/openpgp-revocs.d/${revoked}.rev`, 'utf8');
    gpg.importKey(certificate.replace(':-----BEGIN', '-----BEGIN'));
    const { records, refused } = await read(
      [
        gpg.exportSecretKey(expired),
        gpg.exportSecretKey(revoked),
        gpg.exportPublicKey(gpg.makeKey('public@example.org')),
        gpg.exportPublicKey(gpg.makeKey('weak@example.org', { algorithm: 'rsa1024' })),
        gpg.exportSecretKey(gpg.makeKey('Nameless')),
        armor,
      ].join(''),
      { newPassphrase: passphrase },
    );
    expect(records).toMatchObject([
      { fingerprint: expired, expires: Date.UTC(2020, 0, 2), usage: ['sign'] },
      { fingerprint: revoked, revoked: true, usage: ['sign'] },
      { addresses: ['public@example.org'] },
      { fingerprint },
    ]);
    expect(records[2]).not.toHaveProperty('secretArmor');
    expect(refused.map(({ message }) => message)).toEqual([
      expect.stringMatching(/“weak@example.org” can neither sign nor encrypt: .*2047 bits/),
      expect.stringContaining('“Nameless” names no mail address'),
    ]);
  });

  it('signs with a subkey when the primary key is kept offline', async () => {
    const owner = gpg.makeKey('sub@example.org', { passphrase, usage: 'cert' });
    gpg.run(['--passphrase', passphrase, '--quick-add-key', owner, 'ed25519', 'sign']);
    const file = gpg.run(['--passphrase', passphrase, '--export-secret-subkeys', owner]);
    await expectToSign(await readOne(file));
  });

  it('cannot sign with a stub, unless its secret is already stored', async () => {
    const known = [await readOne(armor)];
    gpg.run(['--passphrase', passphrase, '--quick-add-key', fingerprint, 'cv25519', 'encr']);
    const file = gpg.run(['--passphrase', passphrase, '--export-secret-subkeys', fingerprint]);
    expect((await readOne(file)).usage).toEqual(['encrypt']);
    await expectToSign(await readOne(file, { known }));
  });

  it('keeps a new address and a revoked one when an older backup is read', async () => {
    gpg.run(['--passphrase', passphrase, '--quick-add-uid', fingerprint, 'new@example.org']);
    const uid = 'Ana <ana@example.org>';
    gpg.run(['--passphrase', passphrase, '--quick-revoke-uid', fingerprint, uid]);
    const known = [await readOne(gpg.exportSecretKey(fingerprint, { passphrase }))];
    expect((await readOne(armor, { known })).addresses).toEqual(['new@example.org']);
  });
});

describe('a whole keyring', () => {
  const ring = new GnuPG();
  afterAll(() => ring.stop());
  const [first, second] = ['a@example.org', 'b@example.org'].map((address) =>
    ring.makeKey(address),
  );
  const spare = readFileSync(`${ring.home}/openpgp-revocs.d/${first}.rev`, 'utf8');
  const revocation = spare.replace(':-----BEGIN', '-----BEGIN');

  it('is read from pubring.kbx', async () => {
    const { records } = await read(readFileSync(`${ring.home}/pubring.kbx`));
    expect(records.map(({ fingerprint }) => fingerprint)).toEqual([first, second]);
  });

  it('names a key of an unknown version, and gives the next one', async () => {
    const { records, refused } = await read(ring.run(['--export']).with(2, 9));
    expect(records).toMatchObject([{ fingerprint: second }]);
    expect(refused).toMatchObject([{ message: expect.stringContaining('a@example.org') }]);
  });

  it('takes a revocation certificate, but not the spare one by accident', async () => {
    const known = [await readOne(ring.exportPublicKey(first))];
    await expect(read(spare, { known })).rejects.toThrow(/remove the colon/);
    expect((await read(revocation)).refused).toMatchObject([{ code: 'unknown-key' }]);
    const revoked = await readOne(revocation, { known });
    expect(revoked.revoked).toBe(true);
    expect((await readOne(ring.exportPublicKey(first), { known: [revoked] })).revoked).toBe(true);
  });

  it('is opened from files in any order, and signs with a bare key', async () => {
    const files = [Buffer.from(revocation), ring.exportSecretKey(second), ring.run(['--export'])];
    const keyring = await openKeyring(files, '', environment);
    expect(keyring.records.filter(({ revoked }) => revoked)).toMatchObject([
      { fingerprint: first },
    ]);
    const { bytes } = await (
      await keyring.protector('pgpmime')
    ).signDetached(content, 'b@example.org');
    expect(ring.verifyDetached(content, bytes).valid).toBe(true);
  });

  it('blames a wrong passphrase when the sender’s key stayed locked', async () => {
    const file = ring.exportSecretKey(ring.makeKey('c@example.org', { passphrase }), {
      passphrase,
    });
    const protector = await (await openKeyring([file], 'no', environment)).protector('pgpmime');
    await expect(protector.signDetached(content, 'c@example.org')).rejects.toThrow(/is wrong/);
  });
});

describe('a change by the owner', async () => {
  const past = ['--faked-system-time', '20200101T000100!', '--passphrase', passphrase];
  const fingerprint = gpg.makeKey('lapsed@example.org', {
    passphrase,
    at: '20200101T000000',
    expires: '1d',
  });
  gpg.run([...past, '--quick-add-key', fingerprint, 'cv25519', 'encr', '1d']);
  gpg.run([...past, '--quick-add-key', fingerprint, 'ed25519', 'sign', '1d']);
  const lapsed = await readOne(gpg.exportSecretKey(fingerprint, { passphrase }));
  const change = (record, what) => changeKey(record, passphrase, what, environment);
  const listing = () => gpg.run(['--with-colons', '--list-keys', fingerprint]).toString();
  const encrypt = () => gpg.run(['--trust-model', 'always', '-r', fingerprint, '-e'], content);

  it('renews an expired key and its subkeys, as GnuPG sees it', async () => {
    expect(encrypt).toThrow(/expired|unusable/i);
    const renewed = await change(lapsed, { kind: 'renew', years: 1 });
    expect(((renewed.encryptsUntil ?? 0) - Date.now()) / 86_400_000).toBeCloseTo(365, 1);
    gpg.importKey(renewed.publicArmor);
    expect(listing()).not.toMatch(/^[ps]ub:e/m);
    expect(encrypt()).not.toHaveLength(0);
    await expectToSign(renewed);
  });

  it('puts every subkey under a new passphrase that GnuPG takes', async () => {
    const changed = await change(lapsed, { kind: 'passphrase', newPassphrase: 'blue ink' });
    const fresh = new GnuPG();
    try {
      fresh.importKey(changed.secretArmor ?? '', 'blue ink');
      const decrypt = (word) => fresh.run(['--passphrase', word, '--decrypt'], encrypt());
      expect(() => decrypt(passphrase)).toThrow(/passphrase/i);
      expect(decrypt('blue ink')).toEqual(content);
    } finally {
      fresh.stop();
    }
  });

  it('revokes it for GnuPG, and leaves it able to unlock', async () => {
    const revoked = await change(lapsed, { kind: 'revoke', reason: 'keyRetired' });
    expect(revoked.revoked).toBe(true);
    gpg.importKey(revoked.publicArmor);
    expect(listing()).toMatch(/^pub:r/m);
    expect((await unlockKey(revoked, passphrase)).partly).toBe(false);
  });
});
