import { Hono } from 'hono';
import type { Relay } from './relay';

/** The SMTP server is not asked: with it down, the app must still load and say so. */
export function healthRoutes({ isReady }: Relay): Hono {
  const headers = { 'Cache-Control': 'no-store' };
  return new Hono()
    .get('/healthz', (context) => context.json({ status: 'ok' }, 200, headers))
    .get('/readyz', async (context) =>
      (await isReady())
        ? context.json({ status: 'ok' }, 200, headers)
        : context.json({ status: 'unavailable' }, 503, headers),
    );
}
