import { expect, it } from 'vitest';
import { base64Size, writeBase64 } from './base64';

it('agrees with the platform at every length around a line end', () => {
  const source = Uint8Array.from({ length: 200 }, (_, index) => index * 151);
  for (let length = 0; length < 180; length += 1) {
    const bytes = source.subarray(1, 1 + length);
    const output = new Uint8Array(base64Size(length) + 1).subarray(1);
    writeBase64(bytes, output);
    const expected = Buffer.from(bytes)
      .toString('base64')
      .replace(/.{1,76}/g, '$&\r\n');
    expect(Buffer.from(output).toString()).toBe(expected);
  }
});
