import { MessageScanner } from '@sealwax/relay/submission/message-scanner';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function verdict(message, chunkSize) {
  const scanner = new MessageScanner();
  try {
    for (let from = 0; from < message.length; from += chunkSize)
      scanner.scan(message.subarray(from, from + chunkSize));
    scanner.end();
    return 'good';
  } catch (error) {
    return error.message;
  }
}

test('a message gets the same verdict however its upload is cut into chunks', () => {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom('\r\n', 'text\r\n', `${'x'.repeat(998)}\r\n`) },
    { weight: 1, arbitrary: fc.constantFrom('\r', '\n', '\0', 'x') },
  );
  fc.assert(
    fc.property(fc.array(piece), fc.integer({ min: 2, max: 3000 }), (pieces, size) => {
      const message = Buffer.from(`From: a@example.org\r\n\r\n${pieces.join('')}`);
      expect(verdict(message, size)).toBe(verdict(message, 1));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
