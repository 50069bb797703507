import { MailError } from '../../mail-error';
import { formatSize, LIMITS } from '../../protocol/limits';
import { hasUtf8Mark, utf16Form } from '../charset/platform';
import { summarise, type ArchiveEntry } from './archive-entry';
import { bytesOf, searchable, stretch, type OpenOptions } from './blob';
import { unwrapEmlx } from './emlx';
import { fromMbox } from './mbox-message';
import { scanMbox } from './mbox-scan';
import { marked, toUtf8 } from './wide-text';

export type OpenedFile =
  | { readonly kind: 'message'; readonly bytes: Uint8Array }
  | {
      readonly kind: 'archive';
      readonly entries: ArchiveEntry[];
      read(index: number): Promise<Uint8Array>;
    };

const HEAD_BYTES = 64 * 1024;
const GZIP = [0x1f, 0x8b];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
/** Some servers compress an archive that is already compressed. */
const GZIP_LAYERS = 2;

async function openMbox(
  file: Blob,
  options: OpenOptions,
  restore: (bytes: Uint8Array) => Uint8Array,
): Promise<OpenedFile> {
  const entries: ArchiveEntry[] = [];
  const starts: number[] = [];
  const separators: number[] = [];
  for await (const { separator, start, headers } of scanMbox(file, options)) {
    entries.push(summarise(headers, entries.length));
    starts.push(start);
    separators.push(separator);
  }
  const read = async (index: number): Promise<Uint8Array> =>
    restore(fromMbox(await bytesOf(file, starts[index], separators[index + 1])));
  return entries.length > 1
    ? { kind: 'archive', entries, read }
    : { kind: 'message', bytes: await read(0) };
}

async function openText(file: Blob, head: Uint8Array, options: OpenOptions): Promise<OpenedFile> {
  const wide = utf16Form(head);
  const start = wide ? new TextDecoder(wide).decode(head) : searchable(head);
  const top = /^(?:ï»¿)?[ \t\r\n]*/.exec(start)?.[0].length ?? 0;
  const isMbox = /^From (?![ \t]*:)/.test(start.slice(top));
  const isEmlx = /^\d+[ \t]*[\r\n]+[!-9;-~]+:/.test(start.slice(top));
  if (!isMbox && !isEmlx) return { kind: 'message', bytes: await bytesOf(file) };
  const text = (wide ? await toUtf8(file, wide, stretch(options, 0, 0.3)) : file).slice(top);
  const restore = wide || hasUtf8Mark(head) ? marked : (bytes: Uint8Array): Uint8Array => bytes;
  if (isEmlx) return { kind: 'message', bytes: restore(unwrapEmlx(await bytesOf(text))) };
  return openMbox(text, wide ? stretch(options, 0.3, 1) : options, restore);
}

async function openLayer(file: Blob, options: OpenOptions, layer: number): Promise<OpenedFile> {
  const head = await bytesOf(file, 0, HEAD_BYTES);
  const startsWith = (magic: number[]): boolean => magic.every((byte, at) => head[at] === byte);
  if (startsWith(GZIP) && layer < GZIP_LAYERS) {
    const { gunzip } = await import('./gunzip');
    const unpacked = await gunzip(file, stretch(options, 0, 0.5));
    return openLayer(unpacked, stretch(options, 0.5, 1), layer + 1);
  }
  if (!startsWith(COMPOUND_FILE)) return openText(file, head, options);
  const { convertMsg } = await import('./outlook/msg');
  return { kind: 'message', bytes: convertMsg(await bytesOf(file)) };
}

/** Tells the format by content. What is in no known wrapping is left for the message reader to judge. */
export async function openFile(file: Blob, options: OpenOptions = {}): Promise<OpenedFile> {
  if (file.size > LIMITS.openedFileBytes) {
    throw new MailError(
      'file-too-large',
      `This file is ${formatSize(file.size)}. The limit for an opened file is ${formatSize(LIMITS.openedFileBytes)}.`,
    );
  }
  return openLayer(file, options, 0);
}
