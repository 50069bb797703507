import { MailError } from '../mail-error';
import { formatSize, LIMITS } from '../protocol/limits';

export function assertMessageSize(bytes: number, limit: number = LIMITS.messageBytes): void {
  if (bytes <= limit) return;
  throw new MailError(
    'message-too-large',
    `The message is at least ${formatSize(bytes)}, and the limit is ${formatSize(limit)}.`,
  );
}

export function assertHeaderSize(bytes: number): void {
  if (bytes <= LIMITS.headerBytes) return;
  throw new MailError(
    'headers-too-large',
    `The headers are at least ${formatSize(bytes)}, and the limit is ${LIMITS.headerBytes / 1024} KB.`,
  );
}

/** Every copy is held in memory, and then in the outbox. */
const ALL_COPIES_BYTES = 1e9;

export function assertCopiesSize(count: number, bytesEach: number): void {
  if (count * bytesEach <= ALL_COPIES_BYTES) return;
  throw new MailError(
    'message-too-large',
    `Each Bcc recipient gets an encrypted copy. ${count} copies come to ${formatSize(count * bytesEach)}, and the limit is ${formatSize(ALL_COPIES_BYTES)}.`,
  );
}
