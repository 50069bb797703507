import type { IncomingMessage } from 'node:http';
import { finished, PassThrough } from 'node:stream';
import { Refusal } from './answer';

const READ_AHEAD_BYTES = 1024 * 1024;
const STALL_MILLISECONDS = 120_000;
const DRAIN_MILLISECONDS = 1000;

/**
 * The request's body, which throws unless it arrives whole. Reading ahead lets an ordinary message
 * go out even if its client leaves before the answer.
 */
export async function* readUpload(incoming: IncomingMessage): AsyncGenerator<Buffer> {
  const buffer = new PassThrough({ readableHighWaterMark: READ_AHEAD_BYTES });
  const cutOff = (): void => {
    buffer.destroy(new Refusal(503, 'The upload was cut off, so nothing was sent.'));
  };
  finished(incoming, () => {
    if (!incoming.readableEnded || !incoming.complete) cutOff();
  });
  incoming.pipe(buffer);
  let stall = setTimeout(cutOff, STALL_MILLISECONDS).unref();
  try {
    for await (const chunk of buffer) {
      clearTimeout(stall);
      yield chunk as Buffer;
      stall = setTimeout(cutOff, STALL_MILLISECONDS).unref();
    }
  } finally {
    clearTimeout(stall);
  }
}

/** Many clients read no answer until their upload is over, so the rest of it is thrown away. */
export function discardUpload(incoming: IncomingMessage): Promise<void> {
  incoming.unpipe();
  incoming.resume();
  return new Promise((resolve) => {
    if (incoming.complete) return resolve();
    setTimeout(resolve, DRAIN_MILLISECONDS).unref();
    finished(incoming, () => resolve());
  });
}
