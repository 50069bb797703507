import compoundFile from 'cfb';
import { expect, test } from 'vitest';
import { getHeader } from '../../../draft/headers';
import { readMessage } from '../../read-message';
import { convertMsg } from './msg';
import { readRtf } from './rtf';

const FIXED = '__properties_version1.0';
const wide = (text) => Buffer.from(text, 'utf16le');

function msg(streams) {
  const file = compoundFile.utils.cfb_new();
  for (const [path, content] of Object.entries(streams)) {
    const name = path.replace(/\b([\dA-F]{8})\b/g, '__substg1.0_$1');
    compoundFile.utils.cfb_add(file, `/${name}`, content);
  }
  return new Uint8Array(compoundFile.write(file, { type: 'buffer' }));
}
const open = (streams) => readMessage(convertMsg(msg({ [FIXED]: Buffer.alloc(32), ...streams })));

test('sender, recipients, text, files and enclosed messages are carried over', async () => {
  const { headers, text, attachments } = await open({
    '0037001F': wide('Grüße'),
    '0C1A001F': wide('Bär, Ola'),
    '0C1F001F': wide('/O=EXAMPLE/CN=OLA'),
    '5D01001F': wide('ola@example.org'),
    '1000001F': wide('Hello\r\n'),
    '__recip_version1.0_#0/39FE001F': wide('bo@example.org'),
    [`__recip_version1.0_#0/${FIXED}`]: Buffer.from(
      `${'00'.repeat(8)}0300150c000000000200000000000000`,
      'hex',
    ),
    '__attach_version1.0_#0/3707001F': wide('予算.bin'),
    '__attach_version1.0_#0/37010102': Buffer.of(0, 10, 255),
    '__attach_version1.0_#1/3001001F': wide('Inner'),
    [`__attach_version1.0_#1/3701000D/${FIXED}`]: Buffer.alloc(24),
    '__attach_version1.0_#1/3701000D/0037001F': wide('Inside'),
  });
  expect(['From', 'Cc', 'Subject'].map((name) => getHeader(headers, name))).toEqual([
    '"Bär, Ola" <ola@example.org>',
    'bo@example.org',
    'Grüße',
  ]);
  expect(text).toContain('Hello\n');
  expect(attachments.map(({ filename }) => filename)).toEqual(['予算.bin', 'Inner.eml']);
  expect([...attachments[0].bytes]).toEqual([0, 10, 255]);
  expect(Buffer.from(attachments[1].bytes).toString()).toContain('Subject: Inside');
});

test('transport headers are kept, but not their old content type', async () => {
  const { headers, text } = await open({
    '007D001F': wide(
      'From: ana@example.org\r\nList-Post: <mailto:d@x.org>\r\nContent-Type: multipart/mixed;\r\n boundary=a\r\n\r\n',
    ),
    '10130102': Buffer.from('<p>Yes.</p>'),
  });
  expect(getHeader(headers, 'List-Post')).toBe('<mailto:d@x.org>');
  expect(text.trim()).toBe('Yes.');
});

test('another Office file, or a damaged one, is refused by name', () => {
  expect(() => convertMsg(msg({ WordDocument: wide('x') }))).toThrow('not a mail message');
  expect(() => convertMsg(msg({ [FIXED]: Buffer.alloc(32) }).subarray(0, 300))).toThrow('damaged');
});

test('RTF gives its text in the code page of each font', () => {
  const rtf = String.raw`{\rtf1\ansicpg1252{\fonttbl{\f0 Arial;}{\f1\fcharset204 B;}}{\*\generator x}\f0 caf\'e9 {\f1\'e4\'e0}\par\u8364?\{}`;
  expect(readRtf(Buffer.from(rtf))).toEqual({ kind: 'text', content: 'café да\n€{' });
});

test('HTML that was wrapped in RTF comes out as it went in', () => {
  const rtf = String.raw`{\rtf1\fromhtml1{\*\htmltag64 <p>}\htmlrtf {\b x\htmlrtf0 Hi\htmlrtf\par}\htmlrtf0{\*\htmltag72 </p>}}`;
  expect(readRtf(Buffer.from(rtf))).toEqual({ kind: 'html', content: '<p>Hi</p>' });
});

test('a body that is only compressed RTF is read', async () => {
  // The first example of MS-OXRTFCP.
  const packed =
    '2d0000002b0000004c5a4675f1c5c7a703000a007263706731323542320af32068656c090020627705b06c647d0a800fa0';
  const { text } = await open({ '10090102': Buffer.from(packed, 'hex') });
  expect(text.trim()).toBe('hello world');
});
