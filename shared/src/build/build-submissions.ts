import type { Draft } from '../draft/draft';
import { chunksOf, sizeOf, writeChunks } from '../mime/entity';
import { parseMml } from '../mml/parse';
import type { Submission } from '../protocol/submission';
import { recipientsOf, senderOf } from './addressing';
import type { BuildContext } from './context';
import { formatHeader, messageIdFor, publicHeaders, withGeneratedHeaders } from './message-headers';
import { outlineOf, type PartOutline } from './outline';
import { buildPartTree } from './part-tree';
import { assertSupported, protect } from './protect';
import { assertHeaderSize, assertMessageSize } from './size-limits';

export type { BuildContext };

export interface BuiltMessage {
  readonly submissions: Submission[];
  /** With its angle brackets. */
  readonly messageId: string;
  readonly outline: PartOutline;
}

/** Turns a draft into finished mail. Every fault of the draft is thrown as a MailError. */
export async function buildSubmissions(draft: Draft, context: BuildContext): Promise<BuiltMessage> {
  const { settings } = context;
  const { security, nodes } = parseMml(draft.body);
  if (security) assertSupported(security);

  // Sizes are checked twice: cheaply before the work, and exactly after it.
  assertHeaderSize(draft.headers.reduce((sum, { value }) => sum + value.length, 0));
  const written = publicHeaders(draft.headers);
  const from = await senderOf(written, settings);
  const to = await recipientsOf(draft.headers, settings);
  const messageId = await messageIdFor(written, from, context);
  const headers = withGeneratedHeaders(written, messageId, context.now());
  const fields = await Promise.all(headers.map((header) => formatHeader(header, settings)));

  const signed = security !== undefined;
  const content = await buildPartTree(nodes, { ...context, files: draft.files, signed });
  const root = security ? await protect(content, security, from, context) : content;

  const chunks = chunksOf({ ...root, fields: fields.concat(root.fields) });
  assertHeaderSize(sizeOf(chunks) - sizeOf(root.body));
  assertMessageSize(sizeOf(chunks), context.sizeLimit);
  return {
    submissions: [{ from, to, bytes: writeChunks(chunks) }],
    messageId,
    outline: outlineOf(root),
  };
}
