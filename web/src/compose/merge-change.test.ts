import { expect, test } from 'vitest';
import { mergeChange } from './merge-change';

const draft = (body, headers) => ({
  headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
  body,
  files: [],
});

test('what was typed during set-up stays, above the signature', () => {
  const before = draft('', { Subject: '' });
  const after = draft('\n\n-- \nAda\n', { Subject: 'Scripted', Organization: 'Shop' });
  expect(mergeChange(before, after, draft('Hel', { Subject: 'Mine' }))).toEqual(
    draft('Hel\n\n-- \nAda\n', { Subject: 'Mine', Organization: 'Shop' }),
  );
});
