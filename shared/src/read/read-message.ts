import { utf8OrWestern } from './charset/platform';
import { contentOf, type Content } from './content';
import { decodeHeaders } from './decode-headers';
import { expandEmbedded } from './embedded/expand';
import type { MimePart, Original } from './original';
import { parseMime } from './parse-mime';
import type { Reading, ReadOptions } from './reading';
import { safeFileName } from './safe-file-name';
import { unwrapMessage } from './unwrap';

/** A winmail.dat may hold the only body, as HTML. */
async function unpackedHtmlText(packed: Content, unpacked: Content): Promise<string> {
  const known = new Set(packed.attachments);
  const page = unpacked.attachments.find((file) => file.type === 'text/html' && !known.has(file));
  if (!page) return unpacked.text;
  return (await import('./text/html')).htmlToText(utf8OrWestern(page.bytes)).text;
}

/** Reads a part tree, such as an enclosed or a decrypted message. */
export async function originalOf(root: MimePart, options: ReadOptions = {}): Promise<Original> {
  const reading: Reading = { ...options, warnings: new Set() };
  const content = await contentOf(root, reading);
  const expanded = await expandEmbedded(content);
  return {
    root,
    headers: await decodeHeaders(root, reading),
    text: expanded.text.trim() === '' ? await unpackedHtmlText(content, expanded) : expanded.text,
    charset: reading.textCharset ?? 'utf-8',
    attachments: expanded.attachments.map((file) => ({
      ...file,
      filename: safeFileName(file.filename, 'attachment'),
    })),
    warnings: [...reading.warnings, ...expanded.warnings],
  };
}

/** Reads one message however it was saved. Refuses what is not mail, or is past a limit. */
export async function readMessage(file: Uint8Array, options: ReadOptions = {}): Promise<Original> {
  const { bytes, savedAsUnicode } = unwrapMessage(file);
  return originalOf(parseMime(bytes), { savedAsUnicode, ...options });
}
