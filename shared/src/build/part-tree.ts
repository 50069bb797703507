import type { DraftFile } from '../draft/draft';
import { mediaTypeOf, UNKNOWN_TYPE } from '../draft/media-type';
import type { Entity } from '../mime/entity';
import { labelFields, leaf, type Content } from '../mime/leaf';
import { multipart } from '../mime/multipart';
import { namedFiles } from '../mml/named-files';
import type { MmlMultipart, MmlNode, MmlPart } from '../mml/parse';
import { inCharset } from './charset';
import { fileContent, withEncoding } from './content';
import type { CopyContext } from './context';
import { enclose, enclosedFields } from './enclosed-message';
import { externalBody } from './external-body';
import { protectInline } from './inline-pgp';
import {
  attachedFile,
  readOptions,
  readRequests,
  withoutRequests,
  type PartOptions,
} from './part-options';
import { buildProse, textContent, withPreambleForGit } from './prose';
import { protect } from './protect';
import { assertMessageSize } from './size-limits';

export interface TreeContext extends CopyContext {
  readonly files: readonly DraftFile[];
  /** Whether the parts must survive servers that rewrite white space or 8-bit text. */
  readonly signed: boolean;
  /** A hidden subject to repeat in the text. Only the main body parts are given it. */
  readonly legacySubject?: string;
}

async function attachedContent(
  file: DraftFile,
  { type = mediaTypeOf(file.name, file.type), charset, parameters }: PartOptions,
  context: TreeContext,
): Promise<Content> {
  const content = fileContent(type, await context.readFile(file), context.signed);
  const label = charset ?? content.parameters?.charset;
  return { ...content, parameters: { charset: label, ...parameters } };
}

async function writtenContent(
  node: MmlPart,
  { type, charset, labels, parameters }: PartOptions,
  { signed, settings, legacySubject }: TreeContext,
): Promise<Content> {
  const named = mediaTypeOf(labels.filename ?? '');
  const isFlowed = parameters.format?.toLowerCase() === 'flowed';
  const content = textContent(
    type ?? (named === UNKNOWN_TYPE ? 'text/plain' : named),
    node.text,
    { signed, flowedWidth: isFlowed ? settings.flowedWidth : undefined },
    labels.disposition === 'attachment' ? undefined : legacySubject,
  );
  // Whether and how the text was flowed is known only to the encoder.
  const merged = isFlowed
    ? { ...parameters, ...content.parameters }
    : { ...content.parameters, ...parameters };
  const labelled = { ...content, parameters: merged };
  return charset ? inCharset(node, labelled, charset, signed) : labelled;
}

async function buildPart(node: MmlPart, context: TreeContext): Promise<Entity> {
  const options = readOptions(node);
  const content =
    options.file === undefined
      ? await writtenContent(node, options, context)
      : await attachedContent(attachedFile(node, options.file, context.files), options, context);
  return leaf(withEncoding(content, options.encoding, context.signed), options.labels);
}

/** RFC 2046 section 5.1.5: in a digest, a part is a message unless it says otherwise. */
function asDigestEntry(node: MmlNode): MmlNode {
  if (node.kind !== 'part' || !/^[\w-]+: /.test(node.text)) return node;
  return { ...node, attributes: new Map([['type', 'message/rfc822'], ...node.attributes]) };
}

async function buildMultipart(node: MmlMultipart, context: TreeContext): Promise<Entity> {
  const { type = 'multipart/mixed', labels, parameters } = readOptions(node);
  const nodes = type === 'multipart/digest' ? node.children.map(asDigestEntry) : node.children;
  const children = await buildNodes(nodes, context, type === 'multipart/alternative');
  // RFC 2387 section 3.1.
  const start = `Content-ID: ${parameters.start}\r\n`;
  const root = children.find(({ fields }) => fields.includes(start)) ?? children[0];
  const rootType = type === 'multipart/related' ? root?.type : undefined;
  const entity = multipart(type, children, context, { type: rootType, ...parameters });
  return { ...entity, fields: [...entity.fields, ...labelFields(labels)] };
}

async function buildProtected(node: MmlNode, context: TreeContext): Promise<Entity> {
  const requests = readRequests(node);
  const signed = context.signed || requests.some(({ mode }) => mode !== 'encrypt');
  const inline = requests[0]?.method === 'pgp' ? requests.shift() : undefined;
  const bare = withoutRequests(node);
  let entity = inline
    ? await protectInline([bare], inline, context)
    : await buildNode(bare, { ...context, signed, legacySubject: undefined });
  for (const request of requests) entity = await protect(entity, request, context);
  return entity;
}

async function buildNode(node: MmlNode, context: TreeContext): Promise<Entity> {
  if (node.kind === 'prose') return buildProse(node.text, context);
  if (readRequests(node).length > 0) return buildProtected(node, context);
  if (node.kind === 'external') return externalBody(node, context);
  if (node.kind === 'mml') {
    const root = await buildPartTree(node.children, {
      ...context,
      legacySubject: undefined,
      prose: undefined,
    });
    return enclose(node, await enclosedFields(node, context.settings), root);
  }
  return node.kind === 'part' ? buildPart(node, context) : buildMultipart(node, context);
}

/** The main body is the first part, or every one of a set of alternatives (RFC 9788 section 5.2.4). */
async function buildNodes(
  nodes: readonly MmlNode[],
  context: TreeContext,
  areAlternatives = false,
): Promise<Entity[]> {
  const entities: Entity[] = [];
  const aside = areAlternatives ? context : { ...context, legacySubject: undefined };
  for (const node of nodes) {
    entities.push(await buildNode(node, entities.length === 0 ? context : aside));
  }
  return entities;
}

function attachedBytes(nodes: readonly MmlNode[], files: readonly DraftFile[]): number {
  const sizes = new Map(files.map(({ name, size }) => [name, size]));
  return namedFiles(nodes).reduce((sum, name) => sum + (sizes.get(name) ?? 0), 0);
}

/** SMTP carries only whole lines, so text that is the whole message gets its last line ended. */
function withFinalNewline(node: MmlNode): MmlNode {
  if (!('text' in node) || node.text === '' || node.text.endsWith('\n')) return node;
  return { ...node, text: `${node.text}\n` };
}

/** The MIME tree of a body. Several parts at the top are wrapped in multipart/mixed. */
export async function buildPartTree(
  nodes: readonly MmlNode[],
  context: TreeContext,
): Promise<Entity> {
  assertMessageSize(attachedBytes(nodes, context.files), context.sizeLimit);
  // A protected part at the top would pass for a layer of the message's own protection.
  const isSingle = nodes.length === 1 && nodes.flatMap(readRequests).length === 0;
  const entities = await buildNodes(isSingle ? nodes.map(withFinalNewline) : nodes, context);
  const [first] = entities;
  // Some readers show a file that is the whole message as its text, or not at all.
  const standsAlone =
    isSingle && first && first.filename === undefined && first.type !== 'message/rfc822';
  return standsAlone
    ? first
    : withPreambleForGit(multipart('multipart/mixed', entities, context), context);
}
