import { describe, expect, test } from 'vitest';
import { readMessage } from '../../read/read-message';
import { carriedKeys } from './carried-keys';
import { isNews, readOffers } from './offers';

const ANA = 'ana@example.org';
const FROM = `From: Ana <${ANA}>`;
const HEADER = `Autocrypt: addr=${ANA}; keydata=\r\n mDME\r\n AQ==`;
const ARMOR = '-----BEGIN PGP PUBLIC KEY BLOCK-----\n\nmDME\n-----END PGP PUBLIC KEY BLOCK-----';

function read(headers, body = 'Hello') {
  const source = new TextEncoder().encode(`${headers.join('\r\n')}\r\n\r\n${body}\r\n`);
  return readMessage(source);
}

const carriedBy = async (...message) => carriedKeys(await read(...message));

describe('Autocrypt', () => {
  test.each([
    ['a folded header', [FROM, HEADER]],
    [
      'other case and IDNA form',
      ['From: ANA@bücher.example', HEADER.replace('example.org', 'xn--bcher-kva.example')],
    ],
    ['optional attributes', [FROM, HEADER.replace('keydata', '_x=1; prefer-encrypt=no; keydata')]],
    ['an invalid header beside it', [FROM, HEADER, HEADER.replace('keydata', 'v=2; keydata')]],
  ])('the key is read with %s', async (_, headers) => {
    expect(await carriedBy(headers)).toMatchObject([
      { source: 'autocrypt', bytes: Uint8Array.of(0x98, 0x33, 4, 1) },
    ]);
  });

  test.each([
    ['another author', ['From: eve@example.org', HEADER]],
    ['two authors', [`${FROM}, eve@example.org`, HEADER]],
    ['two valid headers', [FROM, HEADER, HEADER]],
    ['an unknown critical attribute', [FROM, HEADER.replace('keydata', 'v=2; keydata')]],
    ['over 10 KiB', [FROM, HEADER.replace('mDME', 'mDME'.repeat(2600))]],
    ['data that is not base64', [FROM, HEADER.replace('mDME', '*')]],
    ['a report', [FROM, HEADER, 'Content-Type: multipart/report; boundary=b']],
    ['gossip in the clear', [FROM, `To: ${ANA}`, HEADER.replace(':', '-Gossip:')]],
  ])('nothing is read with %s', async (_, headers) => {
    expect(await carriedBy(headers)).toEqual([]);
  });

  test('gossip counts only for those in To and Cc, and the sender’s key may be outside', async () => {
    const innerHeaders = ['to', 'cc', 'other'].map((local) => ({
      name: 'Autocrypt-Gossip',
      value: `addr=${local}@example.org; keydata=mDME`,
    }));
    const { root } = await read([FROM, HEADER]);
    const inner = await read([FROM, 'To: TO@example.org', 'Cc: cc@example.org']);
    const protection = { encryption: { state: 'decrypted', innerHeaders }, signatures: [] };
    expect(carriedKeys({ ...inner, root, protection })).toMatchObject([
      { source: 'autocrypt', address: ANA },
      { source: 'gossip', address: 'to@example.org' },
      { source: 'gossip', address: 'cc@example.org' },
    ]);
  });
});

describe('files and text', () => {
  test.each([
    ['key.txt', ARMOR, 1],
    ['wide.asc', `\xff\xfe${ARMOR.replace(/[^]/g, '$&\0')}`, 1],
    ['KEY.GPG', '\x98\x33', 1],
    ['ana.cer', '\x30\x82', 1],
    ['signature.asc', ARMOR.replaceAll('PUBLIC KEY BLOCK', 'SIGNATURE'), 0],
    ['slides.key', 'PK\x03\x04', 0],
    ['letter.gpg', '\x85\x01', 0],
  ])('the attachment %s is told by its content', async (name, content, count) => {
    const type = `Content-Type: application/octet-stream; name=${name}`;
    const headers = [FROM, type, 'Content-Transfer-Encoding: base64'];
    expect(await carriedBy(headers, btoa(content))).toHaveLength(count);
  });

  test('a quoted block is found after one that is cut off', async () => {
    const carried = await carriedBy([FROM], `${ARMOR.slice(0, 42)}\n${ARMOR.replace(/^/gm, '> ')}`);
    expect(carried.map(({ bytes }) => new TextDecoder().decode(bytes))).toEqual([ARMOR]);
  });
});

describe('offers', () => {
  const key = { kind: 'openpgp', fingerprint: 'A', addresses: ['boss@example.org'], expires: 5 };
  const reading = (records) => async () => ({ records, refused: [] });

  test('an Autocrypt key is for the header’s address, whatever its user id claims', async () => {
    const carried = [{ source: 'autocrypt', address: ANA }, { source: 'message' }];
    expect(await readOffers(carried, reading([key]))).toMatchObject([{ addresses: [ANA] }]);
  });

  test('authorities and secret keys are never offered', async () => {
    const records = [
      { ...key, kind: 'x509', authority: true },
      { ...key, secretArmor: 'secret' },
    ];
    expect(await readOffers([{ source: 'message' }], reading(records))).toEqual([]);
  });

  test('a known key is news only when renewed or revoked', () => {
    const changes = [{}, { expires: 4 }, { expires: null }, { revoked: true }];
    const news = changes.map((change) => isNews({ ...key, ...change }, [key]));
    expect(news).toEqual([false, false, true, true]);
  });
});
