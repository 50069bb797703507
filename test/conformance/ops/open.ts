import { readFile } from 'node:fs/promises';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import { getHeader } from '@sealwax/shared/draft/headers';
import { openFile } from '@sealwax/shared/read/files/open-file';
import type { Original } from '@sealwax/shared/read/original';
import { readMessage } from '@sealwax/shared/read/read-message';
import { describeProtection } from '@sealwax/shared/security/unseal/describe';
import { keyringOf } from '../keyring';
import { readText, type Op } from '../op';

function describe({ headers, text, attachments, warnings, protection }: Original): object {
  const statements = protection ? describeProtection(protection) : [];
  const doubts = statements.filter(({ tone }) => tone === 'warning' || tone === 'error');
  return {
    subject: getHeader(headers, 'Subject') ?? '',
    from: mailboxesIn(getHeader(headers, 'From') ?? ''),
    text,
    attachments: attachments.map(({ filename, bytes }) => ({ filename, size: bytes.length })),
    warnings: [...doubts.map((doubt) => doubt.text), ...warnings],
    ...(protection && { security: statements.map((statement) => statement.text) }),
  };
}

async function* messagesIn(path: string): AsyncGenerator<Uint8Array> {
  const opened = await openFile(new Blob([await readFile(path)]));
  if (opened.kind === 'message') yield opened.bytes;
  else for (const index of opened.entries.keys()) yield await opened.read(index);
}

export const open: Op = async (input) => {
  const keyring = await keyringOf(input);
  const messages: object[] = [];
  for await (const bytes of messagesIn(readText(input, 'file'))) {
    const original = await readMessage(bytes, { opener: (method) => keyring.opener(method) });
    if (original.protection?.encryption.state === 'locked') {
      throw new Error(
        'The passphrase is missing or wrong: it does not unlock the key for this message.',
      );
    }
    messages.push(describe(original));
  }
  return { messages };
};
