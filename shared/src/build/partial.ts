import { splitAddress } from '../address/addr-spec';
import type { Environment } from '../environment';
import { MailError } from '../mail-error';
import { LF } from '../mime/bytes';
import { sizeOf, textChunk, writeChunks, type Chunk } from '../mime/entity';
import { formatField } from '../mime/field';
import { randomToken } from '../mime/multipart';
import { splitRawMessage, type WrittenField } from '../mime/raw-fields';
import { formatSize } from '../protocol/limits';
import type { Submission } from '../protocol/submission';
import { asciiAddress } from './addressing';

const MOST_PARTS = 100;
/** RFC 2046 section 5.2.2.1: a joined message takes these from inside, and the rest from part 1. */
const ENCLOSED = /^(?:content-.*|subject|message-id|encrypted|mime-version)$/i;
/** A stamp that is seen twice counts as spent. */
const FIRST_PART_ONLY = /^x-hashcash$/i;

function raw({ bytes }: { bytes: Uint8Array }): Chunk {
  return { kind: 'raw', bytes };
}

function isSevenBit(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte < 0x80);
}

function partHead(fields: WrittenField[], id: string, number: number, total: number): Chunk[] {
  const copied = fields.filter(
    ({ name }) => !ENCLOSED.test(name) && (number === 1 || !FIRST_PART_ONLY.test(name)),
  );
  const subject = fields.find(({ name }) => /^subject$/i.test(name));
  const type = ['message/partial;', `id="${id}";`, `number=${number};`, `total=${total}`];
  const own = [
    `${subject ? '' : 'Subject:'} (part ${number} of ${total})\r\n`,
    formatField('Message-ID', [`<${number}.${id}>`]),
    formatField('MIME-Version', ['1.0']),
    formatField('Content-Type', type),
  ];
  // The count continues the subject as a folded line, so its encoding is left as it is.
  return copied
    .concat(subject ?? [])
    .map(raw)
    .concat(textChunk(`${own.join('')}\r\n`));
}

/** Undefined if the pieces would be too many, or a line does not fit. */
function cutAtLineEnds(bytes: Uint8Array, room: number): Uint8Array[] | undefined {
  const pieces: Uint8Array[] = [];
  for (let start = 0; start < bytes.length;) {
    const window = bytes.subarray(start, start + Math.max(room, 0));
    const isLast = start + window.length === bytes.length;
    const length = isLast ? window.length : window.lastIndexOf(LF) + 1;
    if (length === 0 || pieces.length === MOST_PARTS) return undefined;
    pieces.push(window.subarray(0, length));
    start += length;
  }
  return pieces;
}

/** RFC 2046 section 5.2.2. Each part has at most `limit` bytes, its headers included. */
export async function splitSubmission(
  submission: Submission,
  limit: number,
  environment: Environment,
): Promise<Submission[]> {
  if (submission.bytes.length <= limit) return [submission];
  const { fields, rest } = splitRawMessage(submission.bytes);
  const inside = fields.filter(({ name, bytes }) => ENCLOSED.test(name) || isSevenBit(bytes));
  const enclosed = writeChunks(inside.map(raw).concat(raw({ bytes: rest })));
  if (!isSevenBit(enclosed)) {
    throw new MailError(
      'cannot-split',
      'This message holds 8-bit data, such as an enclosed message, and cannot be sent in parts. Turn off splitting in Settings.',
    );
  }
  // Each encrypted copy has bytes of its own, and so needs an id of its own.
  const { domain } = splitAddress(await asciiAddress('From', submission.from));
  const id = `${randomToken(environment)}@${domain}`;
  const headSize = Math.max(
    ...[1, MOST_PARTS].map((number) => sizeOf(partHead(fields, id, number, MOST_PARTS))),
  );
  const pieces = cutAtLineEnds(enclosed, limit - headSize);
  if (!pieces) {
    throw new MailError(
      'cannot-split',
      `This message of ${formatSize(submission.bytes.length)} does not fit in ${MOST_PARTS} parts of ${formatSize(limit)}. Raise the size for splitting in Settings.`,
    );
  }
  return pieces.map((bytes, index) => ({
    ...submission,
    bytes: writeChunks(partHead(fields, id, index + 1, pieces.length).concat(raw({ bytes }))),
  }));
}
