import { expect, test } from 'vitest';
import { getHeader, getHeaders, removeHeader, setHeader } from './headers';

const subject = { name: 'Subject', value: 'Hi' };
const headers = [{ name: 'to', value: ' a,\r\n\tb ' }, subject, { name: 'TO', value: 'c' }];

test('finds headers in any letter case, unfolded', () => {
  expect(getHeaders(headers, 'To')).toEqual(['a, b', 'c']);
  expect(getHeader(headers, 'To')).toBe('a, b');
  expect(getHeader(headers, 'Cc')).toBeUndefined();
});

test('removes every header of a name', () => {
  expect(removeHeader(headers, 'To')).toEqual([subject]);
});

test('sets a header where the first one stood, or else at the end', () => {
  expect(setHeader(headers, 'To', 'd')).toEqual([{ name: 'to', value: 'd' }, subject]);
  expect(setHeader([subject], 'Cc', 'd')).toEqual([subject, { name: 'Cc', value: 'd' }]);
});
