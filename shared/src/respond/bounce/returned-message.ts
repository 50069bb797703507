import { isBlank, SPACE } from '../../mime/bytes';
import { textChunk, writeChunks, type Chunk } from '../../mime/entity';
import { splitRawMessage } from '../../mime/raw-fields';
import { lineEnd } from '../../read/header-block';
import type { MimePart, Original } from '../../read/original';
import { decodedBody } from '../../read/transfer-decoding';
import { areMessageHeaders, fieldNameOf, findPastedCopy, marginOf } from './pasted-copy';
import { ownParts } from './recognize';

const ENCLOSED = /^(?:message|text)\/(?:rfc822|global)(?:-headers)?$/;
const decoder = new TextDecoder();

function splitLines(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let from = 0; from < bytes.length;) {
    const to = lineEnd(bytes, from);
    lines.push(bytes.subarray(from, to));
    from = to;
  }
  return lines;
}

/** It is cut out as bytes, because its charset need not be that of the notice. */
function pastedIn(bytes: Uint8Array): Uint8Array | undefined {
  const lines = splitLines(bytes);
  const texts = lines.map((line) => decoder.decode(line));
  const copy = findPastedCopy(texts);
  if (!copy) return undefined;
  const { start, headEnd, end, margin } = copy;
  const chunks = lines.slice(start, end).flatMap((whole, offset): Chunk[] => {
    const index = start + offset;
    if (index === headEnd) return [textChunk(texts[index]?.endsWith('\r\n') ? '\r\n' : '\n')];
    const cut = marginOf(texts[index] ?? '', margin);
    const line: Chunk = { kind: 'raw', bytes: whole.subarray(cut) };
    // Notices wrap long headers without indenting the rest.
    const isLoose =
      index < headEnd && !isBlank(whole[cut]) && !fieldNameOf(texts[index]?.slice(cut) ?? '');
    return isLoose ? [textChunk(' '), line] : [line];
  });
  return writeChunks(chunks);
}

function enclosedIn(part: MimePart): Uint8Array | undefined {
  if (!ENCLOSED.test(part.type)) return undefined;
  const bytes = decodedBody(part);
  const { fields } = splitRawMessage(bytes);
  if (fields.length > 0 && fields.every(({ name }) => name !== '')) return bytes;
  return pastedIn(bytes);
}

/** Some servers put the message straight after a boundary, so that its headers are the part's. */
function standingAs(part: MimePart): Uint8Array | undefined {
  const names = part.headers.map(({ name }) => name.toLowerCase());
  return areMessageHeaders(names) ? part.source : undefined;
}

export function hasBody(message: Uint8Array): boolean {
  return splitRawMessage(message).rest.some((byte) => byte > SPACE);
}

/** The fullest copy that a bounce holds of the message that failed. */
export function returnedMessage({ root }: Original): Uint8Array | undefined {
  const parts = ownParts(root);
  const others = parts.filter(({ type }) => !ENCLOSED.test(type) && type !== 'text/html');
  const copies = [
    ...parts.map(enclosedIn),
    ...root.children.map(standingAs),
    ...others.map((part) => pastedIn(decodedBody(part))),
  ].filter((copy) => copy !== undefined);
  return copies.find(hasBody) ?? copies[0];
}
