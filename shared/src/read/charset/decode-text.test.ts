import { expect, it } from 'vitest';
import { CHARSET_CHOICES } from '../charset-choices';
import { decodeTextFile } from '../decode-text-file';
import { decodeAsChosen, decodeText } from './decode-text';

it.each([
  ['utf-7', 'Hi ☺ 1+1', '4869202b4a6a6f20312b2d31'],
  ['hz-gb-2312', 'a 你好 b', '61207e7b44633a437e7d2062'],
  ['iso-2022-kr', 'a 안녕 하세요', '61201b2429430e3e4833670f200e474f3c3c3f640f'],
  ['iso-2022-jp', 'a 日本語', '61201b2442467c4b5c386c1b2842'],
  ['iso-2022-jp-2', '丂 안녕', '1b24284430211b2842201b2428433e4833671b2842'],
  ['ks_c_5601-1987', '똠방각하', '8c63b9e6b0a2c7cf'],
  ['gb2312', '联通 😀', 'c1aacda8209439fc36'],
  ['big5', '中文', 'a4a4a4e5'],
  ['iso-8859-1', '“€”', '938094'],
  ['ISO_8859-16', 'Știință', 'aa7469696efee3'],
  ['cp850', 'Grüße', '477281e165'],
  ['utf-16', 'Grüße', 'fffe47007200fc00df006500'],
  ['utf-32', 'Grüße', 'fffe00004700000072000000fc000000df00000065000000'],
])('reads text labelled %s', async (label, text, hex) => {
  const decoded = await decodeText(Buffer.from(hex, 'hex'), label);
  expect([decoded.text, decoded.doubt]).toEqual([text, undefined]);
});

it.each([
  ['windows-1252', 'Grüße aus Köln', '4772fcdf6520617573204bf66c6e'],
  ['windows-1252', 'café', '636166e9'],
  ['windows-1252', 'It’s “fine” – 5 €', '49749273209366696e6594209620352080'],
  [
    'windows-1252',
    'José Muñoz,jose@example.org',
    '4a6f73e9204d75f16f7a2c6a6f7365406578616d706c652e6f7267',
  ],
  [
    'windows-1251',
    'Привет, как у тебя дела сегодня?',
    'cff0e8e2e5f22c20eae0ea20f320f2e5e1ff20e4e5ebe020f1e5e3eee4edff3f',
  ],
  [
    'koi8-r',
    'Привет, как у тебя дела сегодня?',
    'f0d2c9d7c5d42c20cbc1cb20d520d4c5c2d120c4c5ccc120d3c5c7cfc4ced13f',
  ],
  [
    'shift_jis',
    'このメールはテスト用です。',
    '82b182cc8381815b838b82cd836583588367977082c582b78142',
  ],
  [
    'euc-kr',
    '안녕하세요, 이것은 시험입니다.',
    'bec8b3e7c7cfbcbcbfe42c20c0ccb0cdc0ba20bdc3c7e8c0d4b4cfb4d92e',
  ],
  [
    'gb18030',
    '你好，这是我们的一个测试邮件。',
    'c4e3bac3a3acd5e2cac7ced2c3c7b5c4d2bbb8f6b2e2cad4d3cabcfea1a3',
  ],
  [
    'windows-1250',
    'Dzień dobry, proszę o przesłanie faktury, którą już wcześniej omówiliśmy.',
    '447a6965f120646f6272792c2070726f737aea206f2070727a6573b3616e69652066616b747572792c206b74f372b9206a75bf2077637a659c6e69656a206f6df377696c699c6d792e',
  ],
])('guesses %s for “%s”, and says so', async (_, text, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  for (const label of [undefined, 'us-ascii', 'utf-8', 'no-such-charset']) {
    const decoded = await decodeText(bytes, label);
    expect(decoded.text).toBe(text);
    expect(decoded.doubt).toMatch(/was read as/);
  }
  expect(decodeTextFile(bytes).text).toBe(text);
  expect(decodeTextFile(bytes).warning).toMatch(/save it as UTF-8/);
});

it('sees through a legacy label on UTF-8', async () => {
  const { text, doubt } = await decodeText(Buffer.from('Grüße'), 'koi8-r');
  expect(text).toBe('Grüße');
  expect(doubt).toMatch(/labelled “koi8-r”/);
});

it('sees through a Western label on another script', async () => {
  const bytes = Buffer.from(
    'cff0e8e2e5f22c20eae0ea20f320f2e5e1ff20e4e5ebe020f1e5e3eee4edff3f',
    'hex',
  );
  const { text, doubt } = await decodeText(bytes, 'iso-8859-1');
  expect(text).toBe('Привет, как у тебя дела сегодня?');
  expect(doubt).toMatch(/read as windows-1251/);
});

it('keeps UTF-8 that has one broken character', async () => {
  const { text, doubt } = await decodeText(Buffer.from('Grüße ä').subarray(0, -1), 'utf-8');
  expect(text).toBe('Grüße \uFFFD');
  expect(doubt).toMatch(/could not be read/);
});

it('has a decoder for every choice', async () => {
  for (const { name } of CHARSET_CHOICES) {
    expect((await decodeAsChosen(Buffer.from('ab'), name)).text).not.toBe('');
  }
});

it.each(['utf8', 'utf16le'] as const)('reads a %s file with or without its mark', (encoding) => {
  for (const mark of ['', '\uFEFF']) {
    expect(decodeTextFile(Buffer.from(`${mark}Zoë,1`, encoding))).toEqual({ text: 'Zoë,1' });
  }
});
