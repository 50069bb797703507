import type { Draft } from '../draft/draft';
import { typedContent } from '../build/content';
import { chunksOf, writeChunks } from '../mime/entity';
import { leaf } from '../mime/leaf';
import { splitRawMessage } from '../mime/raw-fields';
import { splitBody } from '../mml/frame';
import { unquoteMml } from '../mml/quote';
import { formatSize } from '../protocol/limits';

/** A lighter copy of a sent message: its own headers and its text, with a line for each file. */
export function withoutAttachments(
  message: Uint8Array,
  { body, files }: Draft,
): Uint8Array<ArrayBuffer> {
  const headers = splitRawMessage(message).fields.filter(({ name }) => !/^content-/i.test(name));
  const notes = files.map(
    ({ name, size }) => `[Left out of this copy: ${name}, ${formatSize(size)}]\n`,
  );
  const text = `${unquoteMml(splitBody(body).text).trimEnd()}\n\n${notes.join('')}`;
  return writeChunks([
    ...headers.map(({ bytes }) => ({ kind: 'raw' as const, bytes })),
    ...chunksOf(leaf(typedContent('text/plain', text, { signed: false }))),
  ]);
}
