import { readFile } from 'node:fs/promises';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import { getHeader } from '@sealwax/shared/draft/headers';
import { openFile } from '@sealwax/shared/read/files/open-file';
import type { Original } from '@sealwax/shared/read/original';
import { readMessage } from '@sealwax/shared/read/read-message';
import { readText, type Op } from '../op';

function describe({ headers, text, attachments, warnings }: Original): object {
  return {
    subject: getHeader(headers, 'Subject') ?? '',
    from: mailboxesIn(getHeader(headers, 'From') ?? ''),
    text,
    attachments: attachments.map(({ filename, bytes }) => ({ filename, size: bytes.length })),
    warnings,
  };
}

async function* messagesIn(path: string): AsyncGenerator<Uint8Array> {
  const opened = await openFile(new Blob([await readFile(path)]));
  if (opened.kind === 'message') yield opened.bytes;
  else for (const index of opened.entries.keys()) yield await opened.read(index);
}

export const open: Op = async (input) => {
  const messages: object[] = [];
  for await (const bytes of messagesIn(readText(input, 'file'))) {
    messages.push(describe(await readMessage(bytes)));
  }
  return { messages };
};
