import { utf8 } from '../mime/bytes';
import { charsetName } from './charset/labels';
import { decodeOnPlatform, utf8OrWestern } from './charset/platform';
import { decodeBase64, decodeEscapes } from './transfer-decoding';

/** A header's text, with what is encoded still in bytes, since its decoder may have to be loaded. */
export type EncodedText = readonly (string | { charset: string; chunks: Uint8Array[] })[];

/** RFC 2047 section 2, with RFC 2231's language, and the spaces that some mailers leave in. */
export const ENCODED_WORD =
  /=\?([^?\s*]*)(?:\*[^?\s]*)?\?([bq])\?([^?]*(?:\?(?![=?]|[bq]\?)[^?=]*){0,8}\??)\?=/gi;

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** Neighbouring words in one charset are joined, as mailers split them within a character. */
export function splitEncodedWords(text: string): EncodedText {
  const pieces: EncodedText[number][] = [];
  let position = 0;
  for (const match of text.matchAll(ENCODED_WORD)) {
    const [word, label = '', encoding = '', content = ''] = match;
    const charset = label.toLowerCase();
    const gap = text.slice(position, match.index);
    if (pieces.length === 0 || gap.trim() !== '') pieces.push(gap);
    const bytes = /b/i.test(encoding)
      ? decodeBase64(utf8(content))
      : decodeEscapes(utf8(content.replaceAll('_', ' ')));
    const last = pieces.at(-1);
    // A Unicode word that shifts or has a byte-order mark stands alone.
    const joins =
      typeof last === 'object' && last.charset === charset && !/utf-?(?:7|16)/.test(charset);
    if (joins) last.chunks.push(bytes);
    else pieces.push({ charset, chunks: [bytes] });
    position = match.index + word.length;
  }
  return [...pieces, text.slice(position)];
}

/** With the decoders at hand, which serves for everything that is not shown to the user. */
export function decodeAtOnce(text: EncodedText): string {
  return text
    .map((piece) => {
      if (typeof piece === 'string') return piece;
      const bytes = joinBytes(piece.chunks);
      try {
        return decodeOnPlatform(bytes, charsetName(piece.charset) ?? 'utf-8');
      } catch {
        return utf8OrWestern(bytes);
      }
    })
    .join('');
}
