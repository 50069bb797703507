import { expect, test } from 'vitest';
import { rebaseFrame } from './frame';

const frame = (headers, rest = {}) => ({
  headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
  secure: '',
  attachments: [],
  files: [],
  ...rest,
});

test('undoing a change to one header keeps a later edit of another', () => {
  const before = frame({ To: 'a', Subject: 'one' });
  const after = frame({ To: 'b', Subject: 'one', Importance: 'high' });
  const edited = frame({ To: 'b', Subject: 'two', Importance: 'high' });
  expect(rebaseFrame(edited, after, before)).toEqual(frame({ To: 'a', Subject: 'two' }));
});

test('undoing keeps signing and attachments that were added later', () => {
  const later = { secure: '<#secure method=pgpmime mode=sign>\n', attachments: ['old', 'new'] };
  const undone = rebaseFrame(frame({}, later), frame({}, { attachments: ['old'] }), frame({}));
  expect(undone).toEqual(frame({}, { ...later, attachments: ['new'] }));
});
