import { expect, test } from 'vitest';
import { inspectAddress } from './idna';

test.each([
  ['ana@straße.example.org', 'ana@xn--strae-oqa.example.org', 'ana@straße.example.org'],
  ['Ana@BU\u0308CHER。example', 'Ana@xn--bcher-kva.example', 'Ana@bücher.example'],
  ['ana@XN--bcher-kva.example', 'ana@xn--bcher-kva.example', 'ana@bücher.example'],
  ['"a@b"@r3---sn.Example', '"a@b"@r3---sn.Example', '"a@b"@r3---sn.Example'],
  ['a@[IPv6:::192.0.2.1]', 'a@[IPv6:::192.0.2.1]', 'a@[IPv6:::192.0.2.1]'],
])('gives both forms of %s', async (address, ascii, unicode) => {
  expect(await inspectAddress(address)).toEqual({
    kind: 'valid',
    ascii,
    unicode,
    needsSmtpUtf8: false,
  });
});

test('a non-ASCII local part is never converted, and needs SMTPUTF8', async () => {
  expect(await inspectAddress('zoë@bücher.example')).toMatchObject({
    ascii: 'zoë@xn--bcher-kva.example',
    needsSmtpUtf8: true,
  });
});

test.each([
  ['ana', 'needs an @'],
  ['a@x_y.org', '“_”'],
  ['a@-x.org', 'hyphen'],
  ['a@xn--a.org', 'international domain'],
  ['a@[256.0.0.1]', 'IP address'],
  ['a@x.org\r\nDATA', 'single address'],
  [`a@${'x'.repeat(64)}.org`, '63'],
  [`${'é'.repeat(33)}@x.org`, '64 bytes'],
])('refuses %j and says why', async (address, cause) => {
  const inspection = await inspectAddress(address);
  expect(inspection.kind === 'invalid' && inspection.reason).toContain(cause);
});

test.each(['a@p\u0430ypal.example', 'a@xn--pypal-4ve.example'])('warns of %s', async (address) => {
  const inspection = await inspectAddress(address);
  expect(inspection.kind === 'valid' && inspection.lookalike).toContain('Latin and Cyrillic');
});

test.each(['a@東京タワーのweb.jp', 'a@한국漢字.kr', 'a@пример-1.example'])(
  'does not warn of %s',
  async (address) => {
    const inspection = await inspectAddress(address);
    expect(inspection.kind === 'valid' && inspection.lookalike).toBeUndefined();
  },
);
