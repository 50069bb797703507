import { expect, test } from 'vitest';
import { getHeader } from '../../draft/headers';
import { readMessage } from '../../read/read-message';
import { DEFAULT_SETTINGS } from '../../settings/schema';
import { explainBounce } from './explain';
import { recover } from './recover';

const NOTICE = 'From: MAILER-DAEMON@example.org\nTo: ada@example.org\nSubject: failure notice\n';
const HEAD = 'Received: by mx\nFrom: ada@example.org\nTo: bo@example.org\nSubject: Lunch\n';
const REASONS = '<bo@example.org>:\n550 5.1.1 Who?\n\n<cy@example.org>:\n552 Mailbox full\n\n';

const read = (text: string) => readMessage(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
const recovered = async (text: string) =>
  recover(await read(text), {
    settings: DEFAULT_SETTINGS,
    identities: [],
    now: () => new Date(0),
    randomBytes: (length) => new Uint8Array(length),
    ask: () => Promise.resolve(true),
  });
const report = (action: string, rest = '') =>
  `${NOTICE}Content-Type: multipart/report; boundary=b\n\n--b\nContent-Type: message/delivery-status\n\n` +
  `Reporting-MTA: dns; mx\n\nFinal-Recipient: rfc822; bo@example.org\nAction: ${action}\nStatus: 4.2.2\n` +
  `Diagnostic-Code: smtp; 452 No\n room\n${rest}--b--\n`;

test('each recipient of a free-text notice gets its own reason', async () => {
  expect(explainBounce(await read(`${NOTICE}\n${REASONS}${HEAD}\nHi\n`))).toEqual([
    {
      address: 'bo@example.org',
      status: '5.1.1',
      reason: 'There is no such mailbox. The server said: “550 5.1.1 Who?”',
    },
    {
      address: 'cy@example.org',
      status: '552',
      reason: 'The mailbox is full. The server said: “552 Mailbox full”',
    },
  ]);
});

test('a delay is told apart, and neither success nor ordinary mail is a bounce', async () => {
  expect(explainBounce(await read(report('delayed')))?.[0]?.reason).toMatch(
    /only delayed.*full.*452 No room/,
  );
  expect(explainBounce(await read(report('delivered')))).toBeUndefined();
  expect(explainBounce(await read(`${HEAD}\n550 5.1.1 is what I got.\n`))).toBeUndefined();
});

test('a pasted copy is read in its own charset, even if it is indented or quoted', async () => {
  const copy = `${HEAD}Content-Type: text/plain; charset=koi8-r\n\n\xc4\xc1\n`;
  for (const pasted of [
    copy,
    copy.replace(/^(?=.)/gm, '   '),
    copy.replace(/^(?=.)/gm, '> ').replace('\n\n', '\n>\n'),
  ]) {
    const { draft } = await recovered(`${NOTICE}\n${REASONS}Kopie folgt\n${pasted}`);
    expect(draft.body).toBe('да\n');
  }
});

test('an encoded attached copy is decoded, and cannot give orders', async () => {
  const copy = btoa(
    `${HEAD}Control: cancel <a@b>\nX-Sealwax-Resend: a\nDKIM-Signature: v=1\n\nHi\n`,
  );
  const part = `--b\nContent-Type: message/rfc822\nContent-Transfer-Encoding: base64\n\n${copy}\n`;
  const { draft } = await recovered(report('failed', part));
  expect(draft.headers.map(({ name }) => name)).toEqual(['From', 'To', 'Subject']);
  expect(draft.body).toBe('Hi\n');
});

test('it is said when only the headers came back, or nothing did', async () => {
  const { draft, notes } = await recovered(
    report('failed', `--b\nContent-Type: text/rfc822-headers\n\n${HEAD}\n`),
  );
  expect(getHeader(draft.headers, 'Subject')).toBe('Lunch');
  expect(notes).toEqual([
    expect.stringContaining('bo@example.org: The mailbox is full'),
    expect.stringContaining('only the headers'),
  ]);
  await expect(recovered(report('failed'))).rejects.toThrow('original message is missing');
});
