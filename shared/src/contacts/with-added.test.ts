import { expect, test } from 'vitest';
import { formatAddressList } from '../address/format';
import { parseAddressList } from '../address/parse-list';
import { withAdded } from './with-added';

test.each([
  ['Ana <ana@x.org>', 'bo@x.org, A <ANA@x.org>', 'Ana <ana@x.org>, bo@x.org'],
  ['ana@x.org, bo@x.org', 'Ana <ana@x.org>', 'Ana <ana@x.org>, bo@x.org'],
])('%j with %j lists each address once', (held, added, all) => {
  expect(formatAddressList(withAdded(parseAddressList(held), parseAddressList(added)))).toBe(all);
});
