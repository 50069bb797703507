import { describe, expect, test } from 'vitest';
import { MessageScanner } from './message-scanner';

const FROM = 'From: ada@example.org\r\n';

describe.each([1, 7, Infinity])('in chunks of %d bytes', (size) => {
  function scan(text) {
    const scanner = new MessageScanner();
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; at += size) scanner.scan(bytes.subarray(at, at + size));
    scanner.end();
    return scanner;
  }

  test.each([
    ['a bare LF', `${FROM}\r\na\nb`, /Line 3.*bare LF/],
    ['a bare CR', `${FROM}\r\na\rb`, /bare CR/],
    ['a CR at the very end', `${FROM}\r\na\r`, /bare CR/],
    ['a NUL', `${FROM}\r\n\0`, /NUL/],
    ['a line of 999 bytes', `${FROM}\r\n${'é'.repeat(499)}a\r\n`, /998/],
    ['From only in the body', `To: a@example.org\r\n\r\n${FROM}`, /no From/],
    ['a second From', `${FROM}FROM : b@example.org\r\n\r\n`, /more than one From/],
    ['Bcc with a space before the colon', `${FROM}BCC\t: a@example.org\r\n\r\n`, /BCC header/],
    ['Resent-Bcc on an unended line', `${FROM}Resent-Bcc:`, /Resent-Bcc header/],
    ['a first line that is folded', ` Bcc: a@example.org\r\n${FROM}`, /Line 1.*not a header/],
    ['headers over the limit', FROM + `X: ${'a'.repeat(900)}\r\n`.repeat(300), /256 KB/],
  ])('%s is refused', (_, text, words) => {
    expect(() => scan(text)).toThrow(words);
  });

  test('Bcc in the body or a folded value is text, and 998 bytes fit a line', () => {
    const text = `${FROM}Subject: a\r\n Bcc: b\r\n\r\nBcc: é\r\n${FROM}${'a'.repeat(998)}\r\n`;
    expect(scan(text)).toMatchObject({ utf8Field: null, eightBit: true });
  });
});
