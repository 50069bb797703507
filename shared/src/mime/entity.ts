import { base64Size, writeBase64 } from './base64';
import { utf8 } from './bytes';
import type { TransferEncoding } from './transfer-encoding';

/** Bytes to copy, or bytes to turn into base64 only once their place in the output is known. */
export interface Chunk {
  readonly kind: 'raw' | 'base64';
  readonly bytes: Uint8Array;
}

/** A MIME part or a whole message, ready to be written. */
export interface Entity {
  readonly type: string;
  readonly filename?: string;
  readonly encoding?: TransferEncoding;
  /** Formatted header fields, each with its CRLF. */
  readonly fields: readonly string[];
  readonly body: readonly Chunk[];
  readonly children: readonly Entity[];
  /** Set once the bytes are fixed, as they are when signed. They are then never made again. */
  readonly written?: Uint8Array;
}

export function textChunk(text: string): Chunk {
  return { kind: 'raw', bytes: utf8(text) };
}

function chunkSize({ kind, bytes }: Chunk): number {
  return kind === 'base64' ? base64Size(bytes.length) : bytes.length;
}

export function sizeOf(chunks: readonly Chunk[]): number {
  return chunks.reduce((size, chunk) => size + chunkSize(chunk), 0);
}

export function chunksOf({ fields, body, written }: Entity): Chunk[] {
  if (written) return [{ kind: 'raw', bytes: written }];
  return [textChunk(`${fields.join('')}\r\n`)].concat(body);
}

/** Allocates once, and encodes attachments straight into the result. */
export function writeChunks(chunks: readonly Chunk[]): Uint8Array<ArrayBuffer> {
  const output = new Uint8Array(sizeOf(chunks));
  let offset = 0;
  for (const chunk of chunks) {
    const target = output.subarray(offset, offset + chunkSize(chunk));
    if (chunk.kind === 'base64') writeBase64(chunk.bytes, target);
    else target.set(chunk.bytes);
    offset += target.length;
  }
  return output;
}
