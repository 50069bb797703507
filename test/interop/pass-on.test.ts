import { randomBytes } from 'node:crypto';
import { getHeader } from '@sealwax/shared/draft/headers';
import { splitBody } from '@sealwax/shared/mml/frame';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { buildMessage } from '../support/build-message';
import { crlf } from '../support/incoming';
import { passOn, send } from '../support/responses';

const HEAD =
  'From: Ana <ana@example.org>\nTo: ada@example.org\nCc: bo@example.org\nSubject: Lunch\n';
const CY = { To: 'cy@example.org' };
const RESENT = { 'Resent-To': 'cy@example.org' };

test('a forward encloses the original unencoded, as a chip', async () => {
  const message = `${HEAD}\nNoon?  \n`;
  const response = await passOn('forward', message);
  expect(splitBody(response.draft.body)).toMatchObject({ text: '', attachments: { length: 1 } });
  const { wire } = await send(response, CY);
  expect(wire).toMatch(/message\/rfc822\r\nContent-Transfer-Encoding: 7bit/);
  expect(wire).toContain(crlf(message));
});

test.each(['forward', 'forward-inline', 'resend'] as const)(
  '%s never passes on a Bcc',
  async (kind) => {
    const message = `${HEAD}bcc: x@example.org,\n hidden@example.org\nResent-Bcc: hidden@example.org\n\nHi\n`;
    const response = await passOn(kind, message, { forwardInlineHeaders: '.' });
    const { wire } = await send(response, kind === 'resend' ? RESENT : CY);
    expect(wire).toContain('bo@example.org');
    expect(wire).not.toMatch(/hidden|bcc:/i);
  },
);

test.each(['forward-inline', 'edit-as-new'] as const)(
  '%s keeps files exactly, and tags as text',
  async (kind) => {
    const files = { 'a.bin': randomBytes(999), 'b.txt': Buffer.from('caf\xe9\n\r', 'latin1') };
    const { raw } = await buildMessage({ body: '<#!part filename=a.bin>\n', files });
    const { wire } = await send(await passOn(kind, raw), CY);
    const { text, attachments } = await PostalMime.parse(wire);
    expect(text).toContain('<#part filename=a.bin>');
    expect(
      attachments.map(({ filename, content }) => [filename, Buffer.from(content as ArrayBuffer)]),
    ).toEqual(Object.entries(files));
  },
);

test('washing drops old marks and keeps a list tag', async () => {
  const message =
    'From: a@example.org\nSubject: Re: WG: [a@example.org] [garden] Fw: Score: 1 (fwd)\n\nHi\n';
  const { draft } = await passOn('forward', message, { washForwardSubject: true });
  expect(getHeader(draft.headers, 'Subject')).toBe('Fwd: [garden] Score: 1');
});

test('a resend adds one block on top, changes nothing below and goes only to that block', async () => {
  const message = crlf(
    `Resent-From: old@example.org\nResent-To: older@example.org\n${HEAD}\ncaf\xe9 \n.\nFrom me\n`,
  );
  const response = await passOn('resend', Buffer.from(message, 'latin1'));
  const { sent, wire } = await send(response, { ...RESENT, 'Resent-Bcc': 'dee@example.org' });
  expect(sent).toMatchObject([
    { from: 'ada@example.org', to: ['cy@example.org', 'dee@example.org'] },
  ]);
  expect(wire.slice(-message.length)).toBe(message);
  expect(wire.slice(0, -message.length).match(/^[\w-]+/gm)).toEqual([
    'Resent-From',
    'Resent-To',
    'Resent-Date',
    'Resent-Message-ID',
  ]);
});

test.each([
  [`${HEAD}\n${'x'.repeat(999)}\n`, 'over 998 bytes'],
  [`${HEAD}\na\0b\n`, 'binary data'],
  [`${HEAD}From: bo@example.org\n\nHi\n`, 'several From'],
  ['To: bo@example.org\nSubject: Hi\n\nHi\n', 'no From'],
])('what the relay would refuse is not resent (%#)', async (message, reason) => {
  await expect(passOn('resend', message)).rejects.toThrow(reason);
});

test('a resend refuses what it would have to drop', async () => {
  const response = await passOn('resend', `${HEAD}\nHi\n`);
  const draft = { ...response.draft, body: `Look!\n${response.draft.body}` };
  await expect(send({ ...response, draft }, RESENT)).rejects.toThrow('goes unchanged');
  await expect(send(response, { ...RESENT, ...CY })).rejects.toThrow(
    'Put these recipients in Resent-To',
  );
  await expect(send(response, {})).rejects.toThrow('at least one recipient in Resent-To');
});

test('edit as new keeps nothing that speaks for servers or another author', async () => {
  const extra =
    'Received: by x\nDKIM-Signature: v=1\nMessage-ID: <a@b>\nDate: 1 Jan 2020 10:00 +0000\nX-Sealwax-Resend: a\nReply-To: z@example.org\nControl: cancel <c@d>\n';
  const { draft } = await passOn('edit-as-new', `${extra}${HEAD}\nHi\n`);
  expect(draft.headers.map(({ name }) => name)).toEqual(['From', 'To', 'Cc', 'Subject']);
  expect(getHeader(draft.headers, 'From')).toBe('Ada <ada@example.org>');
});
