import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { messageOf, StartupError } from '../config/startup-error';
import { authorityOf } from '../smtp/server';
import { plainAnswer } from '../submission/answer';
import { createApp } from './app';
import type { Relay } from './relay';

/** Room for 500 addresses of the greatest length, with every byte percent-encoded. */
const REQUEST_HEADER_BYTES = 512 * 1024;
/** Enough for the largest message on a slow phone link. */
const REQUEST_MILLISECONDS = 3_600_000;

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

export async function listen(relay: Relay): Promise<Server> {
  const { host, port } = relay.config;
  const server = createServer(
    { maxHeaderSize: REQUEST_HEADER_BYTES, requestTimeout: REQUEST_MILLISECONDS },
    // Its clean-up would reset a refused upload before the browser has read the reason.
    getRequestListener(createApp(relay).fetch, { autoCleanupIncoming: false }),
  );
  // Node drops headers beyond its count in silence, and they may be recipients.
  server.maxHeadersCount = 0;
  server.on('clientError', refuseUnreadable);
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new StartupError(
      (error as NodeJS.ErrnoException).code === 'EADDRINUSE'
        ? `Port ${port} on ${host} is already in use. Stop what uses it, or choose another with --port or SEALWAX_PORT.`
        : `Cannot listen on ${authorityOf({ host, port })} (${messageOf(error)}). Check SEALWAX_HOST and SEALWAX_PORT.`,
    );
  }
  return server;
}
