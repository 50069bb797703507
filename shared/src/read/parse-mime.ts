import { getHeader } from '../draft/headers';
import { MailError } from '../mail-error';
import { CR, LF, SPACE, utf8 } from '../mime/bytes';
import { LIMITS } from '../protocol/limits';
import { utf8OrWestern } from './charset/platform';
import { decodeAtOnce } from './encoded-text';
import { lineEnd, plainHeader, splitHeaderBlock } from './header-block';
import type { MimePart } from './original';
import { readParameters } from './parameters';
import { decodedBody } from './transfer-decoding';

export { decodedBody };

const DASH = 0x2d;

function isEnclosedMessage(type: string): boolean {
  return /^message\/(?:rfc822|global|news)$/.test(type);
}

function delimiterAt(line: Uint8Array, delimiter: Uint8Array): 'next' | 'last' | undefined {
  if (!delimiter.every((byte, index) => line[index] === byte)) return undefined;
  const isLast = line[delimiter.length] === DASH && line[delimiter.length + 1] === DASH;
  const padding = line.subarray(delimiter.length + (isLast ? 2 : 0));
  if (padding.some((byte) => byte > SPACE)) return undefined;
  return isLast ? 'last' : 'next';
}

/** RFC 2046 section 5.1.1: the line break before a delimiter belongs to the delimiter. */
function* splitParts(body: Uint8Array, boundary: string): Generator<Uint8Array> {
  const delimiter = utf8(`--${boundary.trimEnd()}`);
  let partStart: number | undefined;
  for (let start = 0, end: number; start < body.length; start = end) {
    end = lineEnd(body, start);
    const kind = body[start] === DASH && delimiterAt(body.subarray(start, end), delimiter);
    if (!kind) continue;
    if (partStart !== undefined)
      yield body.subarray(partStart, start - (body[start - 2] === CR ? 2 : 1));
    if (kind === 'last') return;
    partStart = end;
  }
  if (partStart !== undefined && partStart < body.length) yield body.subarray(partStart);
}

/** For a multipart whose boundary is missing or wrong: the first line that acts as one. */
function apparentBoundary(body: Uint8Array): string | undefined {
  return /^--(\S.{0,100})\r?\ncontent-/im.exec(utf8OrWestern(body.subarray(0, 4096)))?.[1];
}

/** Whether a multipart stops before its closing delimiter. */
export function isCutOff({ body, children }: MimePart): boolean {
  const last = children.at(-1)?.source;
  if (!last) return false;
  const endsWithBody = last.byteOffset + last.length === body.byteOffset + body.length;
  return endsWithBody && (last.length > 0 || body.at(-1) === LF);
}

/** The part tree of a message or entity. It refuses nothing but what is past a limit. */
export function parseMime(bytes: Uint8Array): MimePart {
  let parts = 0;

  function parse(source: Uint8Array, depth: number, defaultType: string): MimePart {
    if (depth > LIMITS.depth) {
      throw new MailError(
        'too-deep',
        `The message's parts are nested deeper than the limit of ${LIMITS.depth} levels.`,
      );
    }
    if (depth > 0 && ++parts > LIMITS.parts) {
      throw new MailError(
        'too-many-parts',
        `The message has more parts than the limit of ${LIMITS.parts.toLocaleString('en')}.`,
      );
    }
    const { fields, body } = splitHeaderBlock(source);
    const headers = fields.map(plainHeader);
    const contentType = getHeader(headers, 'Content-Type') ?? '';
    const declared = /^(?:\([^)]*\) *)?"?([\w.+-]+) ?\/ ?([\w!#$&^.+-]+)/.exec(contentType);
    const type = declared?.slice(1).join('/').toLowerCase() ?? defaultType;
    const parameters = Object.fromEntries(
      [...readParameters(contentType)].map(([name, value]) => [name, decodeAtOnce(value)]),
    );
    const children: MimePart[] = [];
    const part = { headers, type, parameters, source, body, children };
    const split = (content: Uint8Array, boundary: string | undefined): void => {
      if (!boundary || children.length > 0) return;
      const childType = type === 'multipart/digest' ? 'message/rfc822' : 'text/plain';
      for (const child of splitParts(content, boundary))
        children.push(parse(child, depth + 1, childType));
    };

    if (isEnclosedMessage(type)) {
      children.push(parse(decodedBody(part), depth + 1, 'text/plain'));
    } else if (type.startsWith('multipart/')) {
      split(body, parameters.boundary);
      if (children.length === 0) split(body, apparentBoundary(body));
      if (children.length === 0) split(decodedBody(part), parameters.boundary);
    }
    return part;
  }

  return parse(bytes, 0, 'text/plain');
}
