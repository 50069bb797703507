import { expect, test } from 'vitest';
import { readdress, withoutSender } from './readdress';

function draft(values, body = '') {
  return {
    headers: Object.entries(values).map(([name, value]) => ({ name, value })),
    body,
    files: [],
  };
}

test('another kind of reply keeps the text and the recipients that the user added', () => {
  const { headers } = draft({ From: 'bob@x.org', To: 'cy@x.org' });
  const written = draft({ To: 'bob@x.org', Cc: 'cy@x.org, dee@x.org' }, 'Yes');
  expect(readdress(written, draft({ To: 'bob@x.org' }), headers)).toEqual(
    draft({ To: 'bob@x.org', Cc: 'dee@x.org' }, 'Yes'),
  );
});

test.each([
  [
    { To: 'bob@x.org', Cc: 'ADA@x.org, cy@x.org' },
    { To: 'bob@x.org', Cc: 'cy@x.org' },
  ],
  [{ To: 'ada@x.org', Cc: 'cy@x.org' }, { To: 'cy@x.org' }],
  [{ To: 'ada@x.org' }, { To: 'ada@x.org' }],
])('the sender leaves %j unless alone there', (before, after) => {
  const From = 'Ada <ada@x.org>';
  expect(withoutSender(draft({ From, ...before }))).toEqual(draft({ From, ...after }));
});
