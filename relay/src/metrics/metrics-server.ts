import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { bind } from '../http/bind';
import { authorityOf } from '../smtp/server';
import type { Metrics } from './metrics';

/** On a port of its own, so that a proxy for the app cannot publish it. Resolves to its address. */
export async function serveMetrics(
  { registry }: Metrics,
  address: { host: string; port: number },
): Promise<string> {
  const app = new Hono().get('/metrics', async (context) =>
    context.body(await registry.metrics(), 200, { 'Content-Type': registry.contentType }),
  );
  const server = createServer(getRequestListener(app.fetch));
  await bind(server, address, ['metricsHost', 'metricsPort']);
  const { port } = server.address() as AddressInfo;
  return `http://${authorityOf({ host: address.host, port })}/metrics`;
}
