import { Hono } from 'hono';
import { requireUser } from '../auth/routes';
import type { RelayEnvironment } from '../http/relay';
import { Refusal } from '../submission/answer';
import type { CaughtStore } from './caught-store';

export function catcherRoutes(store: CaughtStore): Hono<RelayEnvironment> {
  return new Hono<RelayEnvironment>()
    .use((context, next) => {
      requireUser(context);
      return next();
    })
    .get('/', (context) => context.json(store.list()))
    .get('/:id', (context) => {
      const bytes = store.bytesOf(context.req.param('id'));
      if (!bytes) throw new Refusal(404, 'The catcher no longer holds this message.');
      // Browsers render message/rfc822 as a web archive.
      return context.body(bytes, 200, {
        'Content-Type': 'application/octet-stream',
        'Content-Disposition': 'attachment; filename="caught.eml"',
      });
    })
    .delete('/', (context) => {
      store.clear();
      return context.body(null, 204);
    });
}
