import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { openFile } from '../read/files/open-file';
import { mboxEntry } from './mbox';
import { withoutAttachments } from './without-attachments';

const HEAD = 'From: ada@example.org\r\nSubject: Lunch\r\nMIME-Version: 1.0\r\n';

test('an mbox reads back as the same messages, whatever their lines start with', async () => {
  const message = `${HEAD}\r\nFrom here\r\n>From there\r\n\r\n>>From \r\nend\r\n`;
  const entry = mboxEntry(Buffer.from(message), 'ada@example.org', new Date(0));
  expect(Buffer.from(entry).toString()).toMatch(/^From ada@example.org Thu Jan 01 00:00:00 1970\n/);
  const archive = await openFile(new Blob([entry, entry]));
  expect(archive.entries).toHaveLength(2);
  expect(
    Buffer.from(await archive.read(0))
      .toString()
      .trimEnd(),
  ).toBe(message.replaceAll('\r', '').trimEnd());
});

test('a copy without attachments keeps headers and text, and names what it lacks', async () => {
  const sent = Buffer.from(
    `${HEAD}Content-Type: multipart/mixed; boundary=x\r\n\r\n--x\r\n\r\nbig\r\n--x--\r\n`,
  );
  const copy = await PostalMime.parse(
    withoutAttachments(sent, {
      headers: [],
      body: 'Grüße',
      files: [{ name: 'plan.pdf', size: 80_000 }],
    }),
  );
  expect(copy).toMatchObject({ subject: 'Lunch', attachments: [] });
  expect(copy.text.trim()).toBe('Grüße\n\n[Left out of this copy: plan.pdf, 80 KB]');
});
