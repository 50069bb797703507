import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import { makeCertificates } from './certificates';
import { listenOnLoopback } from './loopback';

type Handler = (response: ServerResponse, url: URL) => void;

export interface KeyDirectory {
  /** For Chromium: the hosts lead to this server, and no other name resolves. */
  readonly browserArguments: readonly string[];
  /** By host and start of the path. Anything else is "not found", with a CORS header. */
  readonly routes: Map<string, Handler>;
  readonly requests: { url: URL; headers: IncomingHttpHeaders }[];
  stop(): void;
}

export function answer(body: Uint8Array | string, status = 200): Handler {
  return (response) => {
    const headers = {
      'Access-Control-Allow-Origin': '*',
      'Set-Cookie': 'a=b; SameSite=None; Secure',
    };
    response.writeHead(status, headers).end(body);
  };
}

/** An HTTPS server on loopback that stands in for directories, keyservers and resolvers. */
export async function startKeyDirectory(hosts: readonly string[]): Promise<KeyDirectory> {
  const certificates = makeCertificates();
  const routes: KeyDirectory['routes'] = new Map();
  const requests: KeyDirectory['requests'] = [];
  const { cert, key } = certificates;
  certificates.remove();
  const server = createServer({ cert, key }, ({ url: path = '', headers }, response) => {
    const url = new URL(path, `https://${headers.host ?? ''}`);
    requests.push({ url, headers });
    const route = [...routes].find(([start]) => (url.host + url.pathname).startsWith(start));
    (route?.[1] ?? answer('', 404))(response, url);
  });
  const port = await listenOnLoopback(server);
  const rules = hosts.map((host) => `MAP ${host} 127.0.0.1:${port}`).join(', ');
  return {
    browserArguments: [
      `--host-resolver-rules=${rules}, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`,
      '--no-proxy-server',
      '--ignore-certificate-errors',
    ],
    routes,
    requests,
    stop() {
      server.close().closeAllConnections();
    },
  };
}
