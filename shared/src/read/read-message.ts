import { buriedLayerWarnings } from '../security/unseal/buried';
import { layerOf } from '../security/unseal/layer';
import type { OpenerFor } from '../security/unseal/peel';
import { whyUnread } from '../security/unseal/protection';
import { unseal } from '../security/unseal/unseal';
import { utf8OrWestern } from './charset/platform';
import { contentOf, NOTHING, type Content } from './content';
import { decodeHeaders } from './decode-headers';
import { expandEmbedded } from './embedded/expand';
import type { MimePart, Original } from './original';
import { parseMime } from './parse-mime';
import type { Reading, ReadOptions } from './reading';
import { safeFileName } from './safe-file-name';
import { unwrapMessage } from './unwrap';

export interface OpenOptions extends ReadOptions {
  /** Without it nothing is decrypted, and no signature is checked. */
  readonly opener?: OpenerFor;
}

/** A winmail.dat may hold the only body, as HTML. */
async function unpackedHtmlText(packed: Content, unpacked: Content): Promise<string> {
  const known = new Set(packed.attachments);
  const page = unpacked.attachments.find((file) => file.type === 'text/html' && !known.has(file));
  if (!page) return unpacked.text;
  return (await import('./text/html')).htmlToText(utf8OrWestern(page.bytes)).text;
}

/** Reads a part tree, such as an enclosed or a decrypted message. */
export async function originalOf(
  root: MimePart,
  { opener, ...options }: OpenOptions = {},
): Promise<Original> {
  const { shown, protection } = await unseal(root, opener);
  const reading: Reading = { ...options, warnings: new Set(), charsetDoubts: new Set() };
  const content = whyUnread(protection) ? NOTHING : await contentOf(shown, reading);
  const expanded = await expandEmbedded(content);
  const isLeftClosed = protection !== undefined && layerOf(shown) !== undefined;
  const buried = isLeftClosed ? [] : buriedLayerWarnings(shown, expanded.text);
  return {
    root,
    headers: await decodeHeaders(shown, reading),
    text: expanded.text.trim() === '' ? await unpackedHtmlText(content, expanded) : expanded.text,
    charset: reading.textCharset ?? 'utf-8',
    attachments: expanded.attachments.map((file) => ({
      ...file,
      filename: safeFileName(file.filename, 'attachment'),
    })),
    warnings: [...reading.warnings, ...expanded.warnings, ...buried],
    ...(reading.charsetDoubts?.size ? { isCharsetInDoubt: true } : {}),
    ...(protection ? { protection } : {}),
  };
}

/** Reads one message however it was saved. Refuses what is not mail, or is past a limit. */
export async function readMessage(file: Uint8Array, options: OpenOptions = {}): Promise<Original> {
  const { bytes, savedAsUnicode } = unwrapMessage(file);
  return originalOf(parseMime(bytes), { savedAsUnicode, ...options });
}
