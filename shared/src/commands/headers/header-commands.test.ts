import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutShownHeaders } from '../../build/shown-headers';
import { getHeader, setHeader } from '../../draft/headers';
import { draftFromText, draftToText, HEADER_SEPARATOR } from '../../draft/text-form';
import { MailError } from '../../mail-error';
import { readMessage } from '../../read/read-message';
import { DEFAULT_SETTINGS } from '../../settings/schema';
import type { CommandContext } from '../command';
import { HEADER_COMMANDS } from './header-commands';

const context: CommandContext = {
  settings: { ...DEFAULT_SETTINGS, subscribedLists: ['dev@x.org'], archiveNote: 'No.' },
  identities: [{ id: '1', name: '', address: 'me@x.org', otherAddresses: [], cancelSecret: '' }],
  now: () => new Date(2030, 0, 1, 12),
  randomBytes: (length) => new Uint8Array(length),
  original: await readMessage(
    new TextEncoder().encode(
      'From: ana@x.org\nTo: ME@x.org, bo@x.org\nCc: cy@x.org\nNewsgroups: a.b\nFollowup-To: a.c\n\n.',
    ),
  ),
};

/** `|` is the caret, and a line of `==` the separator. */
function stateOf(marked: string) {
  const text = marked.replace(/^==$/m, HEADER_SEPARATOR);
  const head = text.indexOf('|');
  return { draft: draftFromText(text.replace('|', '')), selection: { anchor: head, head } };
}

async function run(name: string, marked: string, argument = '') {
  const command = HEADER_COMMANDS.find((other) => other.name === name);
  if (!command) throw new Error(`There is no command ${name}.`);
  return command.run(stateOf(marked), context, argument);
}

test.each([
  ['go-to-cc', 'CC: a@x.org,\n b@x.org\n==\n|', 'CC: a@x.org,\n b@x.org|\n==\n'],
  ['go-to-to', 'X-Sealwax-Resend: a\n==\n|', 'Resent-To: |\nX-Sealwax-Resend: a\n==\n'],
  ['beginning-of-line', 'To: a,\n b: c|\n==\n', 'To: a,\n| b: c\n==\n'],
  ['beginning-of-line', '|To: a\n==\n', 'To: |a\n==\n'],
  ['sort-headers', 'subject: a|b\nTO: c\n==\n', 'TO: c\nsubject: a|b\n==\n'],
  ['delete-address', 'To: a@x.org,\n B| <b@x.org>\n==\n', 'To: a@x.org|\n==\n'],
  ['delete-address', 'To: G: a@x.org, b@|x.org;, c@x.org\n==\n', 'To: G: a@x.org|;, c@x.org\n==\n'],
  ['delete-address', 'To: |G: a@x.org;, c@x.org\n==\n', 'To: |c@x.org\n==\n'],
  ['delete-address', 'T|o: a@x.org,\n==\n', 'To: |\n==\n'],
  ['reduce-to-cc', 'To: a\ncc: b,\n c,\nCc: d\n==\n|', 'To: b, c, d\n==\n|'],
  ['list-only', 'To: webdev@x.org\nCc: DEV@x.org\n==\n|', 'To: DEV@x.org\n==\n|'],
  ['list-only', 'To: webdev@x.org\nCc: a@x.org\n==\n|', 'To: webdev@x.org\nCc: a@x.org\n==\n|'],
  ['followup-to-me', 'To: ME@x.org\n==\n|', 'To: ME@x.org\nMail-Followup-To: ME@x.org|\n==\n'],
  ['insert-to', 'To: diana@x.org\n==\n|', 'To: diana@x.org, ana@x.org\n==\n|'],
  ['insert-to', 'To: \nCc: ANA@x.org\n==\n|', 'To: \nCc: ANA@x.org\n==\n|'],
  [
    'widen-reply',
    'To: \nBcc: cy@x.org\n==\n|',
    'To: ana@x.org\nCc: bo@x.org\nBcc: cy@x.org\n==\n|',
  ],
  ['insert-newsgroups', 'Newsgroups: a.cd\n==\n|', 'Newsgroups: a.cd,a.c\n==\n|'],
  ['cycle-importance', 'IMPORTANCE: High\n==\n|', 'Importance: low\n==\n|'],
  ['no-archive', '==\n|Hi', 'X-No-Archive: Yes\n==\n|Hi\nNo.\n'],
  ['no-archive', 'x-no-archive: yes\n==\n|No.\n', 'x-no-archive: Yes\n==\n|No.\n'],
  [
    'no-archive',
    '==\nHi\n-- \nA|da<#part filename=a>\n<#/part>\n',
    'X-No-Archive: Yes\n==\nHi\nNo.\n-- \nA|da<#part filename=a>\n<#/part>\n',
  ],
])('%s on %j', async (name, before, after) => {
  expect(await run(name, before)).toEqual(stateOf(after));
});

test.each([
  ['add-header', ' reply-to: ', '==\n|', 'Reply-To: |\n==\n'],
  ['add-header', 'X-Url: http://a\nBcc: b', '==\n|', 'X-Url: http://a Bcc: b|\n==\n'],
  ['add-header', 'cc: b@x.org', 'Cc: a@x.org\n==\n|', 'Cc: a@x.org, b@x.org|\n==\n'],
  ['add-header', 'x-a', 'X-A: 1\n==\n|', 'X-A: 1|\n==\n'],
  ['change-subject', 'New', 'subject: AW: a\n b\n==\n|', 'subject: New (was: a b)\n==\n|'],
  ['change-subject', 'New', 'Subject: Re:\n==\n|', 'Subject: New\n==\n|'],
  [
    'cross-post',
    'a.b',
    'Newsgroups: a.bc\nFollowup-To: poster\n==\n|Hi\nFollow-ups to poster\n',
    'Newsgroups: a.bc,a.b\nFollowup-To: a.b\n==\n|Hi\nCross-posted, with follow-ups to a.b\n',
  ],
])('%s with %j', async (name, argument, before, after) => {
  expect(await run(name, before, argument)).toEqual(stateOf(after));
});

test.each([
  ['add-header', 'My header', 'cannot be a header’s name'],
  ['add-header', 'Größe', 'cannot be a header’s name'],
  ['add-header', ' ', 'Enter a header’s name'],
  ['add-header', 'content-type', 'itself'],
  ['add-header', 'x-sealwax-resend', 'itself'],
  ['set-expiry', 'soon', 'whole number'],
  ['cross-post', 'a..b', 'not a newsgroup'],
  ['followup-to-me', '', 'To first'],
  ['delete-address', '', 'on an address'],
])('%s refuses %j', async (name, argument, reason) => {
  await expect(run(name, '==\n|', argument)).rejects.toThrow(reason);
});

test('Expires counts days from now', async () => {
  const { draft } = await run('set-expiry', '==\n|', ' 14 ');
  expect(getHeader(draft.headers, 'Expires')).toMatch(/^Tue, 15 Jan 2030 12:00/);
});

test('generated headers are shown, and only those that were edited are kept', async () => {
  const before = 'From: me@x.org\nTo: dev@x.org\n==\n|';
  const { headers } = (await run('show-generated-headers', before)).draft;
  expect(getHeader(headers, 'Message-ID')).toMatch(/@x\.org>$/);
  expect(getHeader(headers, 'Mail-Followup-To')).toBe('dev@x.org');
  expect(withoutShownHeaders(setHeader(headers, 'Date', 'mine'))).toEqual([
    ...stateOf(before).draft.headers,
    { name: 'Date', value: 'mine' },
  ]);
});

test('after any command the text form loses nothing, and holds the caret', async () => {
  const text = (...units: string[]) =>
    fc.string({ unit: fc.constantFrom('a@x.org', 'a.b', '🌻', ' ', ',', ':', ';', '"', ...units) });
  const name = fc.constantFrom('From', 'to', 'CC', 'Bcc', 'Subject', 'Newsgroups', 'X-A');
  const drafts = fc.record({
    headers: fc.array(fc.record({ name, value: text('\n ', '\n\t') })),
    body: text('\n', '\n-- \n', `\n${HEADER_SEPARATOR}\n`),
    files: fc.constant([]),
  });
  const commands = fc.constantFrom(...HEADER_COMMANDS);
  await fc.assert(
    fc.asyncProperty(drafts, commands, text('\n'), fc.nat(), async (draft, command, typed, at) => {
      const head = at % (draftToText(draft).length + 1);
      let after;
      try {
        after = await command.run({ draft, selection: { anchor: head, head } }, context, typed);
      } catch (error) {
        if (error instanceof MailError) return;
        throw error;
      }
      const form = draftToText(after.draft);
      expect(draftFromText(form)).toEqual(after.draft);
      expect(after.selection.head).toBeGreaterThanOrEqual(0);
      expect(after.selection.head).toBeLessThanOrEqual(form.length);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
