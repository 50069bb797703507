import { expect, test } from 'vitest';
import { readMessage } from '../read/read-message';
import { DEFAULT_SETTINGS } from '../settings/schema';
import { availableResponses } from './respond';

test.each([
  ['list-reply', 'List-Post: <mailto:dev@x.org>'],
  ['follow-up', 'Newsgroups: test.garden'],
  ['cancel', 'Newsgroups: test.garden'],
])('offers %s only with %s', async (kind, header) => {
  const identities = [
    { id: '1', name: '', address: 'me@x.org', otherAddresses: [], cancelSecret: '' },
  ];
  const offered = async (line) => {
    const source = `From: me@x.org\nMessage-ID: <1@x.org>\n${line}\n\nHi\n`;
    const original = await readMessage(new TextEncoder().encode(source));
    return availableResponses(original, { settings: DEFAULT_SETTINGS, identities });
  };
  expect(await offered(header)).toContain(kind);
  expect(await offered('To: ana@x.org')).not.toContain(kind);
});
