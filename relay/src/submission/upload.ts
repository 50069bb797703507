import type { IncomingMessage } from 'node:http';
import { finished, PassThrough } from 'node:stream';
import type { HttpBindings } from '@hono/node-server';
import type { MiddlewareHandler } from 'hono';
import { Refusal } from './answer';

const READ_AHEAD_BYTES = 1024 * 1024;
const SLOWEST_BYTES_A_SECOND = 500;
const DRAIN_MILLISECONDS = 1000;

/**
 * The request's body, which throws unless it arrives whole. Reading ahead lets an ordinary message
 * go out even if its client leaves before the answer.
 */
export async function* readUpload(
  { incoming, outgoing }: HttpBindings,
  stallSeconds: number,
  onProgress: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  // Most messages arrive with their request's header, and then nothing can stall or be cut off.
  if (incoming.complete && !incoming.destroyed) {
    const whole = incoming.read() as Buffer | null;
    onProgress(whole?.length ?? 0);
    if (whole) yield whole;
    return;
  }

  const buffer = new PassThrough({ readableHighWaterMark: READ_AHEAD_BYTES });
  const fail = (what: string): void => {
    buffer.destroy(new Refusal(503, `The upload ${what}, so nothing was sent.`));
  };
  const drop = (): void => {
    if (!outgoing.headersSent) outgoing.setHeader('Connection', 'close');
    fail('stalled');
  };
  finished(incoming, () => {
    if (!incoming.readableEnded || !incoming.complete) fail('was cut off');
  });
  incoming.pipe(buffer);

  let bytes = 0;
  // Waiting for the client uses up patience, and bytes earn it back, so a trickle is a stall too.
  let patience = stallSeconds * 1000;
  let waitingSince = performance.now();
  let stall = setTimeout(drop, patience).unref();
  try {
    for await (const chunk of buffer as AsyncIterable<Buffer>) {
      clearTimeout(stall);
      patience +=
        (1000 * chunk.length) / SLOWEST_BYTES_A_SECOND - (performance.now() - waitingSince);
      patience = Math.min(patience, stallSeconds * 1000);
      onProgress((bytes += chunk.length));
      yield chunk;
      waitingSince = performance.now();
      if (!incoming.complete) stall = setTimeout(drop, Math.max(patience, 1)).unref();
    }
  } finally {
    clearTimeout(stall);
  }
}

/** For a route that reads a small body whole, such as a sign-in. */
export function dropIfStalled(stallSeconds: number): MiddlewareHandler<{ Bindings: HttpBindings }> {
  return ({ env: { incoming } }, next) => {
    const stall = setTimeout(() => incoming.complete || incoming.destroy(), stallSeconds * 1000);
    return next().finally(() => clearTimeout(stall));
  };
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
