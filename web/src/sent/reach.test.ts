import { expect, test } from 'vitest';
import { describeReach } from './reach';

const headers = [
  { name: 'To', value: 'Ana <Ana@bücher.example>, Bo <bo@x.org>' },
  { name: 'Bcc', value: 'cy@x.org' },
];
const ANA = 'ana@xn--bcher-kva.example';

test.each([
  [[[ANA, 'bo@x.org'], ['cy@x.org']], { detail: 'To Ana, Bo · Bcc cy@x.org' }],
  [[[ANA]], { detail: 'To Ana', warning: 'Not sent to bo@x.org, cy@x.org' }],
])('a row of Sent tells who has the message that went to %j', (envelopes, reach) => {
  const deliveries = envelopes.map((to) => ({ to }));
  expect(describeReach({ headers, body: '', files: [] }, deliveries)).toEqual(reach);
});
