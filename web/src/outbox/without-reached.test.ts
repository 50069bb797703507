import { expect, test } from 'vitest';
import { withoutReached } from './without-reached';

test('only those who still lack the message stay in the draft', () => {
  const headers = [
    { name: 'To', value: 'Ana <ana@bücher.example>' },
    { name: 'Bcc', value: 'bo@example.org, Cy <CY@example.org>' },
  ];
  const deliveries = [
    { to: ['ana@xn--bcher-kva.example'], state: 'accepted' },
    { to: ['bo@example.org'], state: 'accepted' },
    { to: ['cy@example.org'], state: 'refused' },
  ];
  const trimmed = withoutReached({ headers, body: '', files: [] }, deliveries);
  expect(trimmed.headers.map(({ value }) => value)).toEqual(['', 'Cy <CY@example.org>']);
});
