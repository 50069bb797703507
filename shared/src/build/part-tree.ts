import type { DraftFile } from '../draft/draft';
import { mediaTypeOf } from '../draft/media-type';
import { MailError } from '../mail-error';
import type { Entity } from '../mime/entity';
import { labelFields, leaf, type Content } from '../mime/leaf';
import { multipart } from '../mime/multipart';
import { namedFiles } from '../mml/named-files';
import type { MmlMultipart, MmlNode, MmlPart } from '../mml/parse';
import { tagError } from '../mml/tag';
import { fileContent } from './content';
import type { CopyContext } from './context';
import { protectInline } from './inline-pgp';
import { readOptions, readRequests, withoutRequests, type PartOptions } from './part-options';
import { buildProse, textContent } from './prose';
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
  node: MmlPart,
  options: PartOptions,
  context: TreeContext,
): Promise<Content> {
  const file = context.files.find(({ name }) => name === options.file);
  if (!file) {
    throw new MailError(
      'missing-file',
      `The file “${options.file}” is not attached to this draft. Attach it, or remove its tag.`,
      node.range,
    );
  }
  if (node.text.trim() !== '') {
    throw tagError(
      node,
      `The text after the tag of “${file.name}” would be lost. Put “<#/part>” before it.`,
    );
  }
  const type = options.type ?? mediaTypeOf(file.name, file.type);
  const content = fileContent(type, await context.readFile(file), context.signed);
  const { charset } = options;
  return charset ? { ...content, parameters: { charset } } : content;
}

async function buildPart(node: MmlPart, context: TreeContext): Promise<Entity> {
  const options = readOptions(node);
  const subject = options.labels.disposition === 'attachment' ? undefined : context.legacySubject;
  const content =
    options.file === undefined
      ? textContent(options.type ?? 'text/plain', node.text, { signed: context.signed }, subject)
      : await attachedContent(node, options, context);
  // A wish for 7bit or 8bit is not binding, since the content may not allow it.
  const isForced = options.encoding === 'base64' || options.encoding === 'quoted-printable';
  const encoding =
    isForced && content.type !== 'message/rfc822' ? options.encoding : content.encoding;
  return leaf({ ...content, encoding }, options.labels);
}

async function buildMultipart(node: MmlMultipart, context: TreeContext): Promise<Entity> {
  const { type = 'multipart/mixed', labels } = readOptions(node);
  if (type === 'multipart/signed' || type === 'multipart/encrypted') {
    throw tagError(node, `A ${type} part cannot be written by hand. Use “<#secure>”.`);
  }
  const children = await buildNodes(node.children, context, type === 'multipart/alternative');
  // RFC 2387 section 3.1.
  const parameters = type === 'multipart/related' ? { type: children[0]?.type } : {};
  const entity = multipart(type, children, context, parameters);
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
  if (node.kind === 'multipart' || node.text === '' || node.text.endsWith('\n')) return node;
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
  return standsAlone ? first : multipart('multipart/mixed', entities, context);
}
