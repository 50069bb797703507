import { randomUUID } from 'node:crypto';
import type { CaughtMessage } from '@sealwax/shared/protocol/status';
import type { Envelope } from '@sealwax/shared/protocol/submission';

const HEAD_BYTES = 256 * 1024;
const LONGEST_SUBJECT = 2000;

/** Unfolded as in RFC 5322 section 2.2.3. */
function subjectOf(bytes: Buffer): string {
  const [head = ''] = bytes.toString('utf8', 0, HEAD_BYTES).split(/(?:^|\n)\r?\n/, 1);
  const subject = /^subject:(.*)/im.exec(head.replace(/\r?\n(?=[ \t])/g, ''))?.[1] ?? '';
  return subject.trim().slice(0, LONGEST_SUBJECT);
}

/** The newest caught messages, in memory. The latest one is always kept, whatever its size. */
export class CaughtStore {
  private entries: { summary: CaughtMessage; bytes: Buffer<ArrayBuffer> }[] = [];

  constructor(
    private readonly mostMessages = 200,
    private readonly mostBytes = 100_000_000,
  ) {}

  add(envelope: Envelope, bytes: Buffer<ArrayBuffer>): void {
    const summary = {
      id: randomUUID(),
      ...envelope,
      subject: subjectOf(bytes),
      size: bytes.length,
      receivedAt: Date.now(),
    };
    let total = 0;
    this.entries = [{ summary, bytes }, ...this.entries].filter((entry, index) => {
      total += entry.bytes.length;
      return index === 0 || (index < this.mostMessages && total <= this.mostBytes);
    });
  }

  list(): CaughtMessage[] {
    return this.entries.map(({ summary }) => summary);
  }

  bytesOf(id: string): Buffer<ArrayBuffer> | undefined {
    return this.entries.find(({ summary }) => summary.id === id)?.bytes;
  }

  remove(ids: readonly string[]): void {
    this.entries = this.entries.filter(({ summary }) => !ids.includes(summary.id));
  }
}
