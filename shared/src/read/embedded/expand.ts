import { mediaTypeOf } from '../../draft/media-type';
import { LIMITS } from '../../protocol/limits';
import type { Attachment } from '../original';
import { safeFileName } from '../safe-file-name';
import { splitBlocks, type Block } from './blocks';

interface Content {
  readonly text: string;
  readonly attachments: readonly Attachment[];
}

function fileNamed(path: string, bytes: Uint8Array, type?: string): Attachment {
  const filename = safeFileName(path, 'attachment');
  return { filename, type: mediaTypeOf(filename, type), bytes };
}

async function binhexFile(text: string): Promise<Attachment> {
  const { filename, bytes } = (await import('./binhex')).decodeBinhex(text);
  return fileNamed(filename.replaceAll('/', '-'), bytes);
}

async function decodeBlock(block: Block): Promise<Attachment> {
  if (block.kind !== 'uuencode') return binhexFile(block.lines.join('\n'));
  if (block.lines.at(-1)?.trimEnd() !== 'end') throw new RangeError('It is cut short.');
  const { decodeUuencode } = await import('./uuencode');
  return fileNamed(block.filename, decodeUuencode(block.lines.slice(1, -1)));
}

/** What an attachment holds, if it is only a wrapper. */
async function unwrap(file: Attachment): Promise<Content | undefined> {
  if (/^application\/(?:x-)?mac-binhex(?:40)?$/.test(file.type)) {
    return { text: '', attachments: [await binhexFile(new TextDecoder().decode(file.bytes))] };
  }
  if (!/ms-tnef$/.test(file.type) && !/^winmail\.dat$/i.test(file.filename)) return undefined;
  const { text, html, files } = (await import('./winmail')).unpackWinmail(file.bytes);
  const attachments = files.map(({ filename, bytes, type }) => fileNamed(filename, bytes, type));
  if (text || !html) return { text, attachments };
  return { text: (await import('../text/html')).htmlToText(html).text, attachments };
}

function warningFor(what: string, error: unknown): string {
  const cause = error instanceof RangeError ? ` ${error.message}` : '';
  return `${what} could not be unpacked, and is kept as it came.${cause}`;
}

/** Turns uuencode and BinHex blocks, BinHex files and winmail.dat into the files that they hold. */
export async function expandEmbedded(
  content: Content,
): Promise<{ text: string; attachments: Attachment[]; warnings: string[] }> {
  const warnings = new Set<string>();
  const kept: string[] = [];
  const files = [...content.attachments];
  const mayHoldBlocks = /^(?:begin [0-7]{3}|\(This file must be)/m.test(content.text);
  for (const [index, block] of (mayHoldBlocks ? splitBlocks(content.text) : []).entries()) {
    try {
      if (block.kind === 'text') kept.push(block.lines.join('\n'));
      else if (index < LIMITS.parts) files.push(await decodeBlock(block));
      else throw new RangeError(`The text has over ${LIMITS.parts} parts.`);
    } catch (error) {
      kept.push(block.lines.join('\n'));
      const format = block.kind === 'binhex' ? 'BinHex' : 'uuencoded';
      warnings.add(warningFor(`A ${format} file in the text`, error));
    }
  }
  let text = mayHoldBlocks ? kept.join('\n') : content.text;
  const attachments: Attachment[] = [];
  for (const file of files) {
    const inner = await unwrap(file).catch((error: unknown) => {
      warnings.add(warningFor(`“${file.filename}”`, error));
    });
    if (inner?.text && text.trim() === '') text = inner.text;
    for (const attachment of inner?.attachments ?? [file]) attachments.push(attachment);
  }
  return { text, attachments, warnings: [...warnings] };
}
