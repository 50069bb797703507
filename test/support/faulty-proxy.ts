import { createServer, request, type IncomingMessage, type ServerResponse } from 'node:http';
import { listenOnLoopback } from './loopback';

/** In the last two the relay does its work, and only its answer is lost. */
export const NETWORK_FAULTS = ['cut-request', 'cut-upload', 'drop-answer', 'bad-gateway'] as const;
export type NetworkFault = (typeof NETWORK_FAULTS)[number];

export interface FaultyProxy {
  readonly url: string;
  stop(): Promise<void>;
}

const CUT_UPLOAD_MILLISECONDS = 100;

async function forward(
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  port: number,
  fault: NetworkFault | undefined,
  hold: () => unknown,
): Promise<void> {
  const body = Buffer.concat(await incoming.toArray());
  if (fault === 'cut-request') return void outgoing.destroy();
  const { method, url: path, headers } = incoming;
  const upstream = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
  upstream.on('error', () => outgoing.destroy());
  upstream.on('response', async (answer) => {
    answer.on('error', () => outgoing.destroy());
    if (method === 'POST') await hold();
    if (!fault) {
      // On a reused connection Chromium repeats a cut request itself, and the app never sees it.
      outgoing.writeHead(answer.statusCode ?? 502, { ...answer.headers, connection: 'close' });
      answer.pipe(outgoing);
      return;
    }
    answer.resume();
    if (fault === 'bad-gateway') outgoing.writeHead(502).end('<h1>Bad Gateway</h1>');
    else outgoing.destroy();
  });
  if (fault !== 'cut-upload') return void upstream.end(body);
  upstream.write(body.subarray(0, -4));
  setTimeout(() => upstream.destroy(), CUT_UPLOAD_MILLISECONDS);
}

/** An HTTP proxy in front of a loopback port, which asks `choose` how to spoil each request. */
export async function startFaultyProxy(
  port: number,
  choose: (request: IncomingMessage) => NetworkFault | undefined,
  /** The answer to a POST waits for what this returns. */
  hold: () => unknown,
): Promise<FaultyProxy> {
  const server = createServer((incoming, outgoing) => {
    forward(incoming, outgoing, port, choose(incoming), hold).catch(() => outgoing.destroy());
  });
  const ownPort = await listenOnLoopback(server);
  return {
    url: `http://127.0.0.1:${ownPort}`,
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
