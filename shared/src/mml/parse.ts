import { MailError, type Range } from '../mail-error';
import { LIMITS } from '../protocol/limits';
import type { SecurityRequest } from '../security/protector';
import { unquoteMml } from './quote';
import { SECURITY_METHODS, SECURITY_MODES, securityRequestOf } from './secure-tag';
import { matchAt, readTag, TAG_NAMES, tagError, type Attributes, type Tag } from './tag';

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

/** `prose` is text that stands outside any part tag. */
export type MmlNode = { readonly kind: 'prose'; readonly text: string } | MmlPart | MmlMultipart;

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

const TAG_START = new RegExp(`<#/?${TAG_NAMES}(?![\\w-])`, 'g');
const REST_OF_LINE = /[ \t]*\n/y;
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
function readPart(cursor: Cursor, { attributes, range }: Tag): MmlPart {
  const { text, next } = readText(cursor);
  if (next?.closing && next.name === 'part') skipTag(cursor, next);
  return { kind: 'part', attributes, range, text };
}

function readMultipart(cursor: Cursor, tag: Tag, depth: number): MmlMultipart {
  if (depth > LIMITS.depth) {
    throw new MailError('too-deep', `Parts can be nested at most ${LIMITS.depth} deep.`, tag.range);
  }
  const children = readNodes(cursor, depth);
  if (children.length === 0) throw tagError(tag, 'This multipart has no parts in it.');
  return { kind: 'multipart', attributes: tag.attributes, range: tag.range, children };
}

function readTagged(cursor: Cursor, tag: Tag, depth: number): MmlNode {
  if (tag.closing) throw tagError(tag, `“<#/${tag.name}>” has no opening tag. ${AS_TEXT}`);
  countPart(cursor, tag.range);
  switch (tag.name) {
    case 'part':
      return readPart(cursor, tag);
    case 'multipart':
      return readMultipart(cursor, tag, depth + 1);
    case 'secure':
      throw tagError(tag, `“<#secure>” must be the first thing in the message. ${AS_TEXT}`);
    default:
      throw tagError(tag, `The tag “<#${tag.name}>” is not supported. ${AS_TEXT}`);
  }
}

/** As in Emacs, the end of the body closes every multipart that is still open. */
function readNodes(cursor: Cursor, depth: number): MmlNode[] {
  const nodes: MmlNode[] = [];
  for (;;) {
    const from = cursor.offset;
    const { text, next } = readText(cursor);
    const isWholeBody = depth === 0 && nodes.length === 0 && !next;
    if (isWholeBody || text.trim() !== '') {
      countPart(cursor, { from, to: cursor.offset });
      nodes.push({ kind: 'prose', text });
    }
    if (!next) return nodes;
    skipTag(cursor, next);
    if (depth > 0 && next.closing && next.name === 'multipart') return nodes;
    nodes.push(readTagged(cursor, next, depth));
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
  return { security, nodes: readNodes(cursor, 0) };
}
