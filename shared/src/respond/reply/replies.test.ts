import { expect, test } from 'vitest';
import { readMessage } from '../../read/read-message';
import { resolveSettings } from '../../settings/schema';
import { REPLIES } from './replies';

const identities = ['me@x.org', 'shop@x.org', 'me@bücher.example'].map((address) => ({
  id: address,
  name: '',
  address,
  otherAddresses: [],
  cancelSecret: '',
}));

async function answer(kind, head) {
  const original = await readMessage(
    new TextEncoder().encode(`${head.replaceAll('|', '\n')}\nDate: 5 Mar 2024 10:00 +0000\n\nHi\n`),
  );
  const { draft, notes } = await REPLIES[kind].respond(original, {
    identities,
    settings: resolveSettings(),
    ask: async () => true,
  });
  return { ...Object.fromEntries(draft.headers.map(({ name, value }) => [name, value])), notes };
}

const list =
  'From: ana@x.org|To: dev@x.org|List-Post: <mailto:dev@x.org?bcc=e@x.org>|Mail-Followup-To: dev@x.org';

test.each([
  ['own mail goes to its recipients', 'reply', 'From: me@x.org|To: ana@x.org', { To: 'ana@x.org' }],
  [
    'a web form goes to the guest',
    'reply',
    'From: me@x.org|To: me@x.org|Reply-To: me@x.org, guest@x.org',
    { To: 'guest@x.org', notes: [expect.stringContaining('Reply-To')] },
  ],
  [
    'own blind mail stays blind',
    'wide-reply',
    'From: me@x.org|Bcc: ana@x.org',
    { To: '', Bcc: 'ana@x.org' },
  ],
  [
    'own mail to nobody known leaves To empty',
    'reply',
    'From: me@x.org|To: undisclosed-recipients:;',
    { To: '' },
  ],
  [
    'an archive that hides the list is pointed out',
    'wide-reply',
    'From: ana at x.org (Ana)',
    { notes: [expect.stringContaining('does not name the list')] },
  ],
  ['a private answer avoids the list', 'reply', list, { To: 'ana@x.org', notes: [] }],
  ['a list reply takes only the address', 'list-reply', list, { To: 'dev@x.org' }],
  ['a wide reply obeys Mail-Followup-To', 'wide-reply', list, { To: 'dev@x.org' }],
  ['the alias answers', 'reply', 'From: ana@x.org|To: SHOP@x.org', { From: 'shop@x.org' }],
  [
    'the alias behind a list answers',
    'reply',
    `Delivered-To: me@x.org|Delivered-To: shop@x.org|${list}`,
    { From: 'shop@x.org' },
  ],
  [
    'IDNA forms are one address',
    'wide-reply',
    'From: a@x.org|To: me@xn--bcher-kva.example, b@xn--bcher-kva.example, b@BÜCHER.example',
    { From: 'me@bücher.example', Cc: 'b@xn--bcher-kva.example' },
  ],
  [
    'Reply-To replaces From',
    'wide-reply',
    'From: a@x.org|Reply-To: b@x.org|To: c@x.org',
    { To: 'b@x.org', Cc: 'c@x.org' },
  ],
  [
    'an encoded comma stays in the name',
    'reply',
    'From: =?UTF-8?Q?B=C3=A4r=2C_Ola?= <ola@x.org>',
    { To: '"Bär, Ola" <ola@x.org>' },
  ],
  [
    'an archive’s spelling is read',
    'reply',
    'From: ana at x.org (Ana Lind)',
    { To: 'Ana Lind <ana@x.org>' },
  ],
  [
    'no author leaves To to fill in',
    'reply',
    'To: me@x.org',
    { To: '', Subject: 'Re:', notes: [expect.stringContaining('Fill in To')] },
  ],
  [
    'In-Reply-To starts References',
    'reply',
    'From: a@x.org|Message-ID: <2@x>|In-Reply-To: <1@x>',
    { References: '<1@x> <2@x>' },
  ],
])('%s', async (_, kind, head, expected) => {
  expect(await answer(kind, head)).toMatchObject(expected);
});

test.each([
  ['AW: SV: Antw: Odp: 回复：Tea', 'Re: Tea'],
  ['[dev] Re: Tea', 'Re: [dev] Tea'],
  ['Re: [dev] Re: [dev] Tea', 'Re: [dev] Tea'],
  ['=?utf-8?q?Tea=0ABcc:_e@x.org?=', 'Re: Tea Bcc: e@x.org'],
])('answers the subject %s', async (subject, expected) => {
  expect((await answer('reply', `From: a@x.org|Subject: ${subject}`)).Subject).toBe(expected);
});

test('a list that takes no posts is refused', async () => {
  await expect(answer('list-reply', 'From: a@x.org|List-Post: NO')).rejects.toThrow('no posts');
});
