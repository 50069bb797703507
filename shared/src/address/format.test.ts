import fc from 'fast-check';
import { addressParser } from 'postal-mime';
import { expect, test } from 'vitest';
import { formatAddressList, formatMailbox } from './format';
import { mailboxesIn, parseAddressList } from './parse-list';

const RUNS = { seed: 5322, numRuns: 1000 };
const MARKS = Array.from('"\\()<>[]:;,.@\'“”（）＜，＠ é田\u200B\u200D\u00A0');
const text = (...more: string[]) =>
  fc.string({
    unit: fc.constantFrom(...MARKS, 'Ana', 'b', 'To', 'a@x.org', 'mailto:', ...more),
    maxLength: 12,
  });

test('any name comes back equal in each style that shows it', () => {
  const names = text().map((name) => name.trim());
  const styles = fc.constantFrom('angles', 'parens', 'fewestQuotes');
  const addresses = fc.constantFrom(
    'a@x.org',
    '"a b"@x.org',
    'zoë@bücher.example',
    'a@[192.0.2.1]',
  );
  fc.assert(
    fc.property(names, addresses, styles, (name, address, style) => {
      expect(mailboxesIn(formatMailbox({ name, address }, style))).toEqual([{ name, address }]);
    }),
    RUNS,
  );
});

test('any list, faults included, comes back as the same entries', () => {
  const withoutRanges = (list: string) =>
    parseAddressList(list).map((entry) => ({ ...entry, from: 0, to: 0, reason: '' }));
  fc.assert(
    fc.property(fc.array(text('\n', '\t', '<b@x.org>'), { maxLength: 4 }), (parts) => {
      const list = parts.join(', ');
      expect(withoutRanges(formatAddressList(parseAddressList(list)))).toEqual(withoutRanges(list));
    }),
    RUNS,
  );
});

test('a faulty word does not become the surname of its neighbour', () => {
  const list = formatAddressList(parseAddressList('Oops; Ana <a@x.org>'));
  expect(parseAddressList(list).map(({ kind }) => kind)).toEqual(['invalid', 'mailbox']);
});

test('a faulty entry keeps its reason', () => {
  const entries = parseAddressList('bo@; Ana <a@@x.org>; oops; Cy <c@x.org');
  const reasons = (list: typeof entries) =>
    list.map((entry) => entry.kind === 'invalid' && entry.reason);
  expect(reasons(parseAddressList(formatAddressList(entries)))).toEqual(reasons(entries));
});

test('an independent parser reads a quoted name', () => {
  const mailbox = { name: 'Lind, "Ana" \\ <HR>', address: 'a@x.org' };
  expect(addressParser(formatMailbox(mailbox))).toEqual([mailbox]);
});

test('a line break in a name never makes a header', () => {
  expect(formatMailbox({ name: 'A\r\nBcc: b', address: 'a@x.org' })).toBe('"A Bcc: b" <a@x.org>');
});
