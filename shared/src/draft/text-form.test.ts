import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bodyOffset, draftFromText, draftToText, HEADER_SEPARATOR } from './text-form';

const text = (lineEnd: string) =>
  fc.string({ unit: fc.constantFrom('a', 'é', ' ', '\t', ':', HEADER_SEPARATOR, lineEnd) });

test('the text form is lossless', () => {
  const header = fc.record({ name: fc.constantFrom('To', 'x-a'), value: text('\n ') });
  fc.assert(
    fc.property(fc.array(header), text('\n'), (headers, body) => {
      const draft = { headers, body, files: [] };
      expect(draftFromText(draftToText(draft))).toEqual(draft);
      expect(draftToText(draft).slice(bodyOffset(draft))).toBe(body);
    }),
    { seed: 1 },
  );
});

test.each(['\n', '\r', '\r\n', '\n\n'])('%j in a value never makes a header', (lineEnd) => {
  const headers = [{ name: 'Subject', value: `a${lineEnd}Bcc: b@x.org` }];
  expect(draftFromText(draftToText({ headers, body: '', files: [] })).headers).toHaveLength(1);
});

test('a byte order mark, CRLF and blanks after the separator make no difference', () => {
  expect(draftFromText(`\uFEFFTo:a\r\n${HEADER_SEPARATOR} \r\nb\r\n`)).toEqual(
    draftFromText(`To: a\n${HEADER_SEPARATOR}\nb\n`),
  );
});

test('points at a line that is no header', () => {
  expect(() => draftFromText(`To: a\noops\n${HEADER_SEPARATOR}\n`)).toThrow(
    expect.objectContaining({ code: 'header-syntax', range: { from: 6, to: 10 } }),
  );
});

test('names a missing separator', () => {
  expect(() => draftFromText('To: a\n')).toThrow(HEADER_SEPARATOR);
});
