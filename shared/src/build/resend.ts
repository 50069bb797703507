import type { Draft, Header } from '../draft/draft';
import { isPrivateHeader } from '../draft/header-kinds';
import { getHeaders } from '../draft/headers';
import { resentFile } from '../draft/resent-file';
import { LF } from '../mime/bytes';
import { formatDate } from '../mime/date';
import { sizeOf, textChunk, writeChunks, type Chunk } from '../mime/entity';
import { splitRawMessage } from '../mime/raw-fields';
import { recipientsOf, senderOf } from './addressing';
import type { BuiltMessage } from './built-message';
import type { BuildContext } from './context';
import { formatHeader, messageIdFor } from './message-headers';
import { resendable } from './resendable';
import { assertHeaderSize, assertMessageSize } from './size-limits';

/** This draft's Resent-* headers, under the names that they stand in for. */
function ownBlock(headers: readonly Header[]): Header[] {
  return ['From', 'Sender', 'To', 'Cc', 'Bcc']
    .map((name) => ({
      name,
      value: getHeaders(headers, `Resent-${name}`).filter(Boolean).join(', '),
    }))
    .filter(({ value }) => value !== '');
}

/** RFC 5322 section 3.6.6: a new block on top, and below it the message as it came. */
export async function buildResend(draft: Draft, context: BuildContext): Promise<BuiltMessage> {
  const { settings } = context;
  const file = resentFile(draft);
  assertMessageSize(file.size, context.sizeLimit);
  const block = ownBlock(draft.headers);
  const from = await senderOf(block, settings);
  const to = await recipientsOf(block, settings);
  const messageId = await messageIdFor([], from, context);
  const fields = await Promise.all(
    block
      .filter((header) => !isPrivateHeader(header))
      .concat(
        { name: 'Date', value: formatDate(context.now()) },
        { name: 'Message-ID', value: messageId },
      )
      .map(({ name, value }) => formatHeader({ name: `Resent-${name}`, value }, settings)),
  );

  const message = resendable(await context.readFile(file));
  const { rest } = splitRawMessage(message);
  const chunks: Chunk[] = [textChunk(fields.join('')), { kind: 'raw', bytes: message }];
  assertHeaderSize(sizeOf(chunks) - rest.length);
  if (message.at(-1) !== LF) chunks.push(textChunk('\r\n'));
  if (rest.length === 0) chunks.push(textChunk('\r\n'));
  assertMessageSize(sizeOf(chunks), context.sizeLimit);
  return {
    submissions: [{ from, to, bytes: writeChunks(chunks) }],
    messageId,
    outline: { type: 'message/rfc822', filename: file.name, size: message.length, children: [] },
  };
}
