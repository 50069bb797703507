import { expect, test } from 'vitest';
import { CaughtStore } from './caught-store';

test.each([
  [
    [1, 2, 3, 4],
    [4, 3, 2],
  ],
  [
    [5, 4, 3],
    [3, 4],
  ],
  [[1, 50], [50]],
])('of messages sized %j, a store for 3 messages and 10 bytes keeps %j', (sizes, kept) => {
  const store = new CaughtStore(3, 10);
  for (const size of sizes) store.add({ from: '', to: [] }, Buffer.alloc(size));
  expect(store.list().map(({ size }) => size)).toEqual(kept);
});

test.each([
  ['To: a@example.org\r\nSUBJECT: Lunch\r\n at noon\r\n\r\nHello', 'Lunch at noon'],
  ['To: a@example.org\r\n\r\nSubject: in the text', ''],
])('%j is listed under the subject %j', (message, subject) => {
  const store = new CaughtStore();
  store.add({ from: '', to: [] }, Buffer.from(message));
  expect(store.list()).toMatchObject([{ subject }]);
});
