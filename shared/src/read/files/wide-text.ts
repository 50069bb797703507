import { utf8 } from '../../mime/bytes';
import { joinBytes } from '../encoded-text';
import { bytesOf, offsetsIn, type OpenOptions } from './blob';

const PIECE_BYTES = 4 * 1024 * 1024;

export async function toUtf8(file: Blob, encoding: string, options: OpenOptions): Promise<Blob> {
  const decoder = new TextDecoder(encoding);
  const pieces: Blob[] = [];
  for (const offset of offsetsIn(file, PIECE_BYTES, options)) {
    const bytes = await bytesOf(file, offset, offset + PIECE_BYTES);
    pieces.push(new Blob([decoder.decode(bytes, { stream: true })]));
  }
  return new Blob(pieces);
}

/** A BOM tells the message's reader that an editor saved it, so its charset labels may be stale. */
export function marked(bytes: Uint8Array): Uint8Array {
  return joinBytes([utf8('\ufeff'), bytes]);
}
