import { expect, test } from 'vitest';
import { formatSize } from './limits';

test.each([
  [999_000_000, '999.0 MB'],
  [999_960_000, '1.0 GB'],
  [10_742_600_000, '10.7 GB'],
  [2e12, '2.0 TB'],
])('%i bytes read as %s', (bytes, text) => expect(formatSize(bytes)).toBe(text));
