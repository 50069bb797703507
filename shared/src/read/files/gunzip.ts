import { Gunzip } from 'fflate';
import { MailError } from '../../mail-error';
import { formatSize, LIMITS } from '../../protocol/limits';
import { bytesOf, offsetsIn, type OpenOptions } from './blob';

/** Deflate packs at most about 1,000 to 1, which bounds what one piece unpacks to. */
const PIECE_BYTES = 128 * 1024;
const BEST_RATIO = 1032;

function tooLarge(doubt = ''): MailError {
  const limit = formatSize(LIMITS.openedFileBytes);
  return new MailError(
    'file-too-large',
    `This gzip file ${doubt}unpacks to more than ${limit}, the limit for an opened file.`,
  );
}

/** DecompressionStream would refuse several members in a row, which is how archives grow. */
export async function gunzip(file: Blob, options: OpenOptions): Promise<Blob> {
  const trailer = await bytesOf(file, -4);
  const stated = trailer.length === 4 ? new DataView(trailer.buffer).getUint32(0, true) : 0;
  if (stated > LIMITS.openedFileBytes && stated < file.size * BEST_RATIO) {
    throw tooLarge('is cut short, or it ');
  }
  const pieces: Blob[] = [];
  let size = 0;
  const stream = new Gunzip((piece) => {
    size += piece.length;
    if (size > LIMITS.openedFileBytes) throw tooLarge();
    pieces.push(new Blob([piece as Uint8Array<ArrayBuffer>]));
  });
  for (const offset of offsetsIn(file, PIECE_BYTES, options)) {
    const piece = await bytesOf(file, offset, offset + PIECE_BYTES);
    try {
      stream.push(piece, offset + PIECE_BYTES >= file.size);
    } catch (error) {
      if (error instanceof MailError) throw error;
      throw new MailError(
        'damaged-file',
        'This gzip file is damaged or cut short. Download it again.',
      );
    }
  }
  return new Blob(pieces);
}
