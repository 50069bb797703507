import type { DraftFile, Header } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { chunksOf, sizeOf, writeChunks, type Entity } from '../mime/entity';
import type { MmlDocument } from '../mml/parse';
import type { BuildContext, CopyContext } from './context';
import { outerHeaders, withProtectedHeaders } from './header-protection';
import { protectInline } from './inline-pgp';
import { formatHeaders, withGeneratedHeaders } from './message-headers';
import { outlineOf, type PartOutline } from './outline';
import { buildPartTree } from './part-tree';
import type { ProsePlan } from './prose-plan';
import { protect } from './protect';
import { assertHeaderSize, assertMessageSize } from './size-limits';

/** A draft that has been read, with everything settled that its copies must share. */
export interface Composition extends MmlDocument {
  /** Only those that recipients may see. */
  readonly headers: readonly Header[];
  /** Headers that may go only inside the encryption. */
  readonly gossip?: readonly Header[];
  readonly files: readonly DraftFile[];
  readonly prose?: ProsePlan;
  readonly from: string;
  readonly messageId: string;
  readonly date: Date;
}

export interface WrittenMessage {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly outline: PartOutline;
  readonly outside: readonly Header[];
}

/** The root part, and the headers that go in front of it. */
async function buildRoot(
  { nodes, security, files, gossip = [] }: Composition,
  headers: readonly Header[],
  context: CopyContext,
): Promise<{ root: Entity; outside: readonly Header[] }> {
  if (!security) {
    const root = await buildPartTree(nodes, { ...context, files, signed: false });
    return { root, outside: headers };
  }
  if (security.method === 'pgp') {
    return { root: await protectInline(nodes, security, context), outside: headers };
  }
  const { settings } = context;
  const outside = security.mode === 'sign' ? undefined : outerHeaders(headers, settings);
  const subject = getHeader(headers, 'Subject');
  const isRepeated = settings.legacyDisplay && outside && getHeader(outside, 'Subject') !== subject;
  const content = await buildPartTree(nodes, {
    ...context,
    files,
    signed: security.mode !== 'encrypt',
    legacySubject: isRepeated ? subject : undefined,
  });
  const payload = await withProtectedHeaders(content, [...headers, ...gossip], outside, settings);
  return { root: await protect(payload, security, context), outside: outside ?? headers };
}

/** `readers` are those to whom this copy is encrypted, if any of it is. */
export async function writeMessage(
  composition: Composition,
  context: BuildContext,
  readers: readonly string[] = [],
): Promise<WrittenMessage> {
  const { headers, from, messageId, date } = composition;
  const { root, outside } = await buildRoot(
    composition,
    withGeneratedHeaders(headers, messageId, date),
    { ...context, sender: from, readers, prose: composition.prose },
  );
  const fields = await formatHeaders(outside, context.settings);
  const chunks = chunksOf({ ...root, fields: fields.concat(root.fields) });
  assertHeaderSize(sizeOf(chunks) - sizeOf(root.body));
  assertMessageSize(sizeOf(chunks), context.sizeLimit);
  return { bytes: writeChunks(chunks), outline: outlineOf(root), outside };
}
