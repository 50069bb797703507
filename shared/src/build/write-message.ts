import type { DraftFile, Header } from '../draft/draft';
import { chunksOf, sizeOf, writeChunks } from '../mime/entity';
import type { MmlDocument } from '../mml/parse';
import type { BuildContext } from './context';
import { formatHeader, withGeneratedHeaders } from './message-headers';
import { outlineOf, type PartOutline } from './outline';
import { buildPartTree } from './part-tree';
import { protect } from './protect';
import { assertHeaderSize, assertMessageSize } from './size-limits';

/** A draft that has been read, with everything settled that its copies must share. */
export interface Composition extends MmlDocument {
  /** Only those that recipients may see. */
  readonly headers: readonly Header[];
  readonly files: readonly DraftFile[];
  readonly from: string;
  readonly messageId: string;
  readonly date: Date;
}

export async function writeMessage(
  { headers, nodes, security, files, from, messageId, date }: Composition,
  context: BuildContext,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; outline: PartOutline }> {
  const fields = await Promise.all(
    withGeneratedHeaders(headers, messageId, date).map((header) =>
      formatHeader(header, context.settings),
    ),
  );
  const content = await buildPartTree(nodes, { ...context, files, signed: security !== undefined });
  const root = security ? await protect(content, security, from, context) : content;

  const chunks = chunksOf({ ...root, fields: fields.concat(root.fields) });
  assertHeaderSize(sizeOf(chunks) - sizeOf(root.body));
  assertMessageSize(sizeOf(chunks), context.sizeLimit);
  return { bytes: writeChunks(chunks), outline: outlineOf(root) };
}
