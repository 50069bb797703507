import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import { plainAnswer } from '../submission/answer';
import { createApp } from './app';
import { bind } from './bind';
import type { Relay } from './relay';

/** Room for 500 addresses of the greatest length, with every byte percent-encoded. */
const REQUEST_HEADER_BYTES = 512 * 1024;
/** Enough for the largest message on a slow phone link. */
const REQUEST_MILLISECONDS = 3_600_000;
const POLL_MILLISECONDS = 20;

export interface Listener {
  readonly address: AddressInfo;
  /** Stops listening and waits for the open requests. Resolves to how many did not end in time. */
  drain(seconds: number): Promise<number>;
}

function refuseUnreadable(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (error.code !== 'HPE_HEADER_OVERFLOW') {
    socket.destroy();
  } else if (socket.writable) {
    const message = `The request's headers are over the limit of ${REQUEST_HEADER_BYTES / 1024} KB.`;
    const body = JSON.stringify(plainAnswer(413, 'refused', message).result);
    const head = `Content-Type: application/json\r\nContent-Length: ${body.length}\r\nConnection: close`;
    socket.end(`HTTP/1.1 413 Content Too Large\r\n${head}\r\n\r\n${body}`);
    setTimeout(() => socket.destroy(), 1000).unref();
  }
}

export async function listen(relay: Relay): Promise<Listener> {
  // Its clean-up would reset a refused upload before the browser has read the reason.
  const handle = getRequestListener(createApp(relay).fetch, { autoCleanupIncoming: false });
  let open = 0;
  const server = createServer(
    { maxHeaderSize: REQUEST_HEADER_BYTES, requestTimeout: REQUEST_MILLISECONDS },
    async (incoming, outgoing) => {
      if (!server.listening) outgoing.setHeader('Connection', 'close');
      open++;
      // Counting connections would miss a submission that goes on after its client has left.
      const closed = new Promise((resolve) => outgoing.once('close', resolve));
      await Promise.allSettled([handle(incoming, outgoing), closed]);
      open--;
      relay.metrics?.responses.inc({ status: outgoing.statusCode });
    },
  );
  // Node drops headers beyond its count in silence, and they may be recipients.
  server.maxHeadersCount = 0;
  server.on('clientError', refuseUnreadable);
  await bind(server, relay.config, ['host', 'port']);
  return {
    address: server.address() as AddressInfo,
    async drain(seconds) {
      server.close();
      const deadline = performance.now() + seconds * 1000;
      while (open > 0 && performance.now() < deadline) await sleep(POLL_MILLISECONDS);
      return open;
    },
  };
}
