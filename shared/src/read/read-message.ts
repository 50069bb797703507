import { contentOf } from './content';
import { decodeHeaders } from './decode-headers';
import { expandEmbedded } from './embedded/expand';
import type { MimePart, Original } from './original';
import { parseMime } from './parse-mime';
import type { Reading, ReadOptions } from './reading';
import { unwrapMessage } from './unwrap';

/** Reads a part tree, such as an enclosed or a decrypted message. */
export async function originalOf(root: MimePart, options: ReadOptions = {}): Promise<Original> {
  const reading: Reading = { ...options, warnings: new Set() };
  const { text, attachments, warnings } = await expandEmbedded(await contentOf(root, reading));
  const headers = await decodeHeaders(root, reading);
  const charset = reading.textCharset ?? 'utf-8';
  return {
    root,
    headers,
    text,
    charset,
    attachments,
    warnings: [...reading.warnings, ...warnings],
  };
}

/** Reads one message however it was saved. Refuses what is not mail, or is past a limit. */
export async function readMessage(file: Uint8Array, options: ReadOptions = {}): Promise<Original> {
  const { bytes, savedAsUnicode } = unwrapMessage(file);
  return originalOf(parseMime(bytes), { savedAsUnicode, ...options });
}
