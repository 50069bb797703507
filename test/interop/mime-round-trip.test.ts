import { formatMailbox } from '@sealwax/shared/address/format';
import { uniqueFileName } from '@sealwax/shared/draft/files';
import { quoteMml } from '@sealwax/shared/mml/quote';
import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import PostalMime from 'postal-mime';
import { describe, expect, it } from 'vitest';
import { buildMessage, type MessageInput } from '../support/build-message';

const RUNS = { seed: 2047, numRuns: 100 };

const piece = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ maxLength: 12 }),
  fc.constantFrom(
    ' ',
    '  ',
    'word ',
    'Grüße',
    '予算',
    '🌻',
    '"',
    '\\',
    ';',
    '%41',
    "'",
    '(',
    '<#part>',
  ),
  fc.constantFrom('=?UTF-8?Q?a?=', 'From ', '-- ', 'x'.repeat(90), '昼食'.repeat(30)),
);
const line = fc.array(piece, { maxLength: 25, size: 'max' }).map((pieces) => pieces.join(''));
const phrase = line.map((text) => text.trim()).filter((text) => text !== '');
const textOf = (lines: fc.Arbitrary<string>) =>
  fc.array(lines, { minLength: 1, maxLength: 8 }).map((all) => `${all.join('\n')}\n`);

async function buildLegal(input: MessageInput) {
  const { wire, raw } = await buildMessage(input);
  expect(wire.endsWith('\r\n')).toBe(true);
  expect(wire.split('\r\n').filter((text) => !/^[\t -~]{0,78}$/.test(text))).toEqual([]);
  return raw;
}

describe('an independent parser reads back, from lines of legal length,', () => {
  it('any subject', async () => {
    const property = fc.asyncProperty(phrase, async (Subject) => {
      const raw = await buildLegal({ headers: { Subject } });
      expect((await PostalMime.parse(raw)).subject).toBe(Subject);
    });
    await fc.assert(property, RUNS);
  });

  it('any name', async () => {
    const property = fc.asyncProperty(phrase, async (text) => {
      const mailbox = { name: text.replace(/\s+/g, ' '), address: 'ana@example.org' };
      const raw = await buildLegal({ headers: { To: formatMailbox(mailbox) } });
      expect((await PostalMime.parse(raw)).to).toEqual([mailbox]);
    });
    await fc.assert(property, RUNS);
  });

  it('any file name and content', async () => {
    const content = fc.uint8Array({ maxLength: 400, size: 'max' });
    const extension = fc.constantFrom('.txt', '.pdf', '');
    // The parser decodes a name twice if it looks like an encoded word, however it was written.
    const stems = phrase.map((text) => text.replaceAll('=?', '= ?'));
    const property = fc.asyncProperty(stems, extension, content, async (stem, end, bytes) => {
      const name = uniqueFileName([...stem].slice(0, 240).join('') + end, []);
      const raw = await buildLegal({ files: { [name]: bytes } });
      const [file] = (await PostalMime.parse(raw)).attachments;
      expect(file?.filename).toBe(name);
      expect(new Uint8Array(file?.content as ArrayBuffer)).toEqual(bytes);
    });
    await fc.assert(property, RUNS);
  });

  it('any text, with fixed lines', async () => {
    const property = fc.asyncProperty(textOf(line), async (text) => {
      const raw = await buildLegal({ body: quoteMml(text), settings: { flowed: false } });
      expect((await simpleParser(raw)).text).toBe(text);
    });
    await fc.assert(property, RUNS);
  });

  // The parser ignores quote depth when it joins lines, so quotations are tested beside the writer.
  it('any unquoted text, flowed', async () => {
    const unquoted = line.map((text) => text.replace(/^>+/, '').trimEnd());
    const property = fc.asyncProperty(textOf(unquoted), async (text) => {
      const raw = await buildLegal({ body: quoteMml(text) });
      expect((await PostalMime.parse(raw)).text?.replace(/\r\n/g, '\n')).toBe(text);
    });
    await fc.assert(property, RUNS);
  });
});
