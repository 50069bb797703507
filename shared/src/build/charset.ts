import { utf8 } from '../mime/bytes';
import type { Content } from '../mime/leaf';
import { bestEncoding, profileContent } from '../mime/transfer-encoding';
import type { MmlPart } from '../mml/parse';
import { tagError } from '../mml/tag';
import { charsetName } from '../read/charset/labels';

/** It throws for a character that the charset lacks. */
type Encoder = (text: string) => Uint8Array;

function ascii(text: string): Uint8Array {
  const bytes = utf8(text);
  if (bytes.length > text.length) throw new RangeError('Not ASCII');
  return bytes;
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

async function encoderFor(label: string): Promise<Encoder | undefined> {
  if (/^(?:us-)?ascii$/i.test(label)) return ascii;
  // A reader may take a label for a wider charset. A writer must keep to the one that it names.
  const narrow = /^(?:iso[-_]?8859[-_]1|latin-?1)$/i.test(label) ? 'iso-8859-1' : undefined;
  const name = narrow ?? (/^gb(?:k|-?2312)$/i.test(label) ? 'gbk' : charsetName(label)) ?? '';
  if (name === 'utf-8') return utf8;
  const { createSinglebyteEncoder } = await import('@exodus/bytes/single-byte.js');
  const single = attempt(() => createSinglebyteEncoder(name));
  if (single) return single;
  const { createMultibyteEncoder } = await import('@exodus/bytes/multi-byte.js');
  return attempt(() => createMultibyteEncoder(name));
}

/** Refuses, at the tag, a charset that is unknown or that cannot hold the text. */
export async function encodeText(node: MmlPart, text: string, label: string): Promise<Uint8Array> {
  const encode = await encoderFor(label);
  if (!encode) throw tagError(node, `Text cannot be sent in the charset “${label}”. Use utf-8.`);
  const bytes = attempt(() => encode(text)) ?? attempt(() => encode(text.normalize()));
  if (bytes) return bytes;
  const lacking = [...new Set(text.normalize())].find((each) => !attempt(() => encode(each)));
  throw tagError(node, `The charset ${label} has no “${lacking}”. Remove it, or use utf-8.`);
}

/** Turns content that was typed, and so is UTF-8, into another charset. */
export async function inCharset(
  node: MmlPart,
  content: Content,
  charset: string,
  signed: boolean,
): Promise<Content> {
  if (content.type === 'message/rfc822') return content;
  const bytes = await encodeText(node, new TextDecoder().decode(content.bytes), charset);
  const isText = content.type.startsWith('text/');
  const encoding = isText ? bestEncoding(profileContent(bytes), signed) : content.encoding;
  return { ...content, bytes, encoding, parameters: { ...content.parameters, charset } };
}
