import type { Header } from '../draft/draft';
import { MailError, type Range } from '../mail-error';
import { LIMITS } from '../protocol/limits';
import type { SecurityRequest } from '../security/protector';
import { unquoteMml } from './quote';
import { SECURITY_METHODS, SECURITY_MODES, securityRequestOf } from './secure-tag';
import { matchAt, readTag, TAG_START, tagError, type Attributes, type Tag } from './tag';

interface Tagged {
  readonly attributes: Attributes;
  /** Of the opening tag. */
  readonly range: Range;
}

export interface MmlPart extends Tagged {
  readonly kind: 'part';
  readonly text: string;
}

export interface MmlMultipart extends Tagged {
  readonly kind: 'multipart';
  readonly children: readonly MmlNode[];
}

/** An enclosed message that is written out in the body. */
export interface MmlMessage extends Tagged {
  readonly kind: 'mml';
  readonly headers: readonly Header[];
  readonly children: readonly MmlNode[];
}

/** A pointer to content that is kept elsewhere. */
export interface MmlExternal extends Tagged {
  readonly kind: 'external';
  readonly text: string;
}

export type MmlTagged = MmlPart | MmlMultipart | MmlMessage | MmlExternal;

/** `prose` is text that stands outside any part tag. */
export type MmlNode = { readonly kind: 'prose'; readonly text: string } | MmlTagged;

export interface MmlDocument {
  readonly security: SecurityRequest | undefined;
  /** Never empty. */
  readonly nodes: readonly MmlNode[];
}

interface Cursor {
  readonly body: string;
  offset: number;
  parts: number;
}

const REST_OF_LINE = /[ \t]*\n/y;
const HEADER_LINE = /([!-9;-~]+):(.*(?:\n[ \t].*)*)\n?/y;
const AS_TEXT = 'To send it as text, write “<#!” in place of “<#”.';

/** The text up to the next tag, and that tag. The cursor stops in front of the tag. */
function readText(cursor: Cursor): { text: string; next: Tag | undefined } {
  const { body, offset } = cursor;
  const start = matchAt(TAG_START, body, offset);
  cursor.offset = start?.index ?? body.length;
  const text = unquoteMml(body.slice(offset, cursor.offset));
  if (!start) return { text, next: undefined };
  const next = readTag(body, start.index);
  if (next) return { text, next };
  throw tagError(
    { range: { from: start.index, to: start.index + start[0].length } },
    `The tag “${start[0]}” must hold only options such as name="value" and end with “>”. ${AS_TEXT}`,
  );
}

function skipTag(cursor: Cursor, { range }: Tag): void {
  cursor.offset = range.to + (matchAt(REST_OF_LINE, cursor.body, range.to)?.[0].length ?? 0);
}

function countPart(cursor: Cursor, range: Range): void {
  cursor.parts += 1;
  if (cursor.parts <= LIMITS.parts) return;
  throw new MailError('too-many-parts', `A message can have at most ${LIMITS.parts} parts.`, range);
}

/** A part ends at its closing tag, or else at the next tag of any kind. */
function readContent(cursor: Cursor, { name }: Tag): string {
  const { text, next } = readText(cursor);
  if (next?.closing && next.name === name) skipTag(cursor, next);
  return text;
}

function readHeaders(cursor: Cursor): Header[] {
  const { body, offset } = cursor;
  const text = body.slice(offset, matchAt(TAG_START, body, offset)?.index);
  const headers: Header[] = [];
  let end = 0;
  for (let line; (line = matchAt(HEADER_LINE, text, end)); end += line[0].length) {
    headers.push({ name: line[1] ?? '', value: unquoteMml(line[2] ?? '').trim() });
  }
  cursor.offset += end + (text[end] === '\n' ? 1 : 0);
  return headers;
}

/** `open` names the tags that enclose this one, outermost first. */
function readTagged(cursor: Cursor, tag: Tag, open: readonly string[]): MmlNode {
  const { name, attributes, range } = tag;
  if (tag.closing) throw tagError(tag, `“<#/${name}>” has no opening tag. ${AS_TEXT}`);
  countPart(cursor, range);
  if (name === 'part' || name === 'external')
    return { kind: name, attributes, range, text: readContent(cursor, tag) };
  if (name === 'secure')
    throw tagError(tag, `“<#secure>” must be the first thing in the message. ${AS_TEXT}`);
  if (open.length >= LIMITS.depth)
    throw new MailError('too-deep', `Parts can be nested at most ${LIMITS.depth} deep.`, range);

  const headers = name === 'mml' ? readHeaders(cursor) : undefined;
  const children = readNodes(cursor, [...open, name]);
  if (headers) return { kind: 'mml', attributes, range, headers, children: orEmpty(children) };
  if (children.length === 0) throw tagError(tag, 'This multipart has no parts in it.');
  return { kind: 'multipart', attributes, range, children };
}

function orEmpty(nodes: MmlNode[]): MmlNode[] {
  return nodes.length > 0 ? nodes : [{ kind: 'prose', text: '' }];
}

/** As in Emacs, the end of a message closes every multipart that is still open in it. */
function readNodes(cursor: Cursor, open: readonly string[]): MmlNode[] {
  const nodes: MmlNode[] = [];
  for (;;) {
    const from = cursor.offset;
    const { text, next } = readText(cursor);
    const isWholeBody = open.length === 0 && nodes.length === 0 && !next;
    if (isWholeBody || text.trim() !== '') {
      countPart(cursor, { from, to: cursor.offset });
      nodes.push({ kind: 'prose', text });
    }
    if (!next) return nodes;
    const closesThis = next.closing && next.name === open.at(-1);
    if (!closesThis && next.closing && next.name === 'mml' && open.includes('mml')) return nodes;
    skipTag(cursor, next);
    if (closesThis) return nodes;
    nodes.push(readTagged(cursor, next, open));
  }
}

function readSecurity(cursor: Cursor): SecurityRequest | undefined {
  const tag = readTag(cursor.body, 0);
  if (tag?.name !== 'secure' || tag.closing) return undefined;
  const unknown = [...tag.attributes.keys()].find((key) => key !== 'method' && key !== 'mode');
  if (unknown) throw tagError(tag, `The option “${unknown}” of “<#secure>” is not supported.`);
  const request = securityRequestOf(tag);
  if (!request) {
    throw tagError(
      tag,
      `“<#secure>” takes a method (${SECURITY_METHODS.join(', ')}) and a mode (${SECURITY_MODES.join(', ')}).`,
    );
  }
  skipTag(cursor, tag);
  return request;
}

/** Throws a MailError whose range counts from the start of the body. */
export function parseMml(body: string): MmlDocument {
  const cursor: Cursor = { body, offset: 0, parts: 0 };
  const security = readSecurity(cursor);
  return { security, nodes: readNodes(cursor, []) };
}
