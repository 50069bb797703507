import type { Header } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { MailError } from '../mail-error';
import { CR } from '../mime/bytes';
import { holdsDiff } from '../mime/holds-diff';
import { decodeText } from '../read/charset/decode-text';
import { validUtf8 } from '../read/charset/platform';
import { decodeHeaders } from '../read/decode-headers';
import { joinBytes } from '../read/encoded-text';
import type { MimePart } from '../read/original';
import { parseMime } from '../read/parse-mime';
import { decodedBody } from '../read/transfer-decoding';
import { linesMatching, splitPatchFile, withSavedLineEndsUndone } from './patch-file';

export interface PatchFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Patch {
  readonly fileName: string;
  readonly headers: readonly Header[];
  /** From `[PATCH 2/3]`. A cover letter has the number 0. */
  readonly place?: { readonly number: number; readonly of: number };
  readonly text: string;
  /** The diff, if it has bytes that text cannot hold. It is then not in `text`. */
  readonly exactDiff?: Uint8Array;
}

function textParts(part: MimePart): MimePart[] {
  if (part.children.length > 0) return part.children.flatMap(textParts);
  return part.type.startsWith('text/') && part.type !== 'text/html' ? [part] : [];
}

async function readPatch(source: Uint8Array, fileName: string): Promise<Patch> {
  const root = parseMime(source);
  const headers = await decodeHeaders(root, { warnings: new Set() });
  const subject = getHeader(headers, 'Subject');
  const [, number, of] = /^\[[^\]]*?\b(\d{1,5})\/(\d{1,5})\]/.exec(subject ?? '') ?? [];
  const place = number === undefined ? undefined : { number: Number(number), of: Number(of) };
  const parts = textParts(root);
  const body = joinBytes(parts.map((part) => withSavedLineEndsUndone(decodedBody(part))));
  const [diffStart = body.length] = linesMatching(body, 'diff', /^diff -/);
  const diff = body.subarray(diffStart);
  const message = await decodeText(body.subarray(0, diffStart), parts[0]?.parameters.charset);
  const text = message.text.replace(/\r\n?/g, '\n');
  if (subject === undefined || (diff.length === 0 && !place && !holdsDiff(text))) {
    throw new MailError(
      'not-a-patch',
      `“${fileName}” is not a patch with a subject and a diff. Make it with git format-patch, or attach it to a message.`,
    );
  }
  const diffText = diff.includes(CR) || diff.includes(0) ? undefined : validUtf8(diff);
  const patch = { fileName, headers, place };
  return diffText === undefined
    ? { ...patch, text, exactDiff: diff }
    : { ...patch, text: text + diffText };
}

function assertOneSeries(patches: readonly Patch[]): void {
  for (const [index, { place, fileName }] of patches.entries()) {
    const before = patches[index - 1];
    if (!place || !before?.place) continue;
    if (place.number !== before.place.number && place.of === before.place.of) continue;
    throw new MailError(
      'mixed-series',
      `“${before.fileName}” is patch ${before.place.number}/${before.place.of} and “${fileName}” is ${place.number}/${place.of}. Choose the files of one series.`,
    );
  }
}

/** In the order of their numbers, or else of their files' names. */
export async function readPatches(files: readonly PatchFile[]): Promise<Patch[]> {
  const patches: Patch[] = [];
  const byName = files.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  for (const { name, bytes } of byName) {
    for (const source of splitPatchFile(bytes)) patches.push(await readPatch(source, name));
  }
  if (patches.every(({ place }) => place))
    patches.sort((a, b) => (a.place?.number ?? 0) - (b.place?.number ?? 0));
  assertOneSeries(patches);
  return patches;
}

/** The numbers that the subjects promise and no file has. */
export function missingNumbers(patches: readonly Patch[]): number[] {
  const present = new Set(patches.map(({ place }) => place?.number));
  const length = patches[0]?.place?.of ?? 0;
  return Array.from({ length }, (_, index) => index + 1).filter((number) => !present.has(number));
}
