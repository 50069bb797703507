import { matchesAny } from '@sealwax/shared/protocol/sender-grant';
import type { CaughtMessage } from '@sealwax/shared/protocol/status';
import { Hono, type Context } from 'hono';
import { requireUser } from '../auth/routes';
import type { Relay, RelayEnvironment } from '../http/relay';
import { canonicalAddress } from '../policy/canonical';
import { grantOf } from '../policy/grant';
import { Refusal } from '../submission/answer';
import type { CaughtStore } from './caught-store';

export function catcherRoutes(relay: Relay, store: CaughtStore): Hono<RelayEnvironment> {
  /** Where several people sign in, each sees only mail from the addresses that they may use. */
  function visible(context: Context<RelayEnvironment>): CaughtMessage[] {
    const grant = grantOf(relay.config, relay.upstream.servers, requireUser(context));
    const isOwn = ({ from }: CaughtMessage): boolean =>
      !grant || matchesAny(grant.from, canonicalAddress(from) ?? '');
    return store.list().filter(isOwn);
  }

  return new Hono<RelayEnvironment>()
    .get('/', (context) => context.json(visible(context)))
    .get('/:id', (context) => {
      const message = visible(context).find(({ id }) => id === context.req.param('id'));
      const bytes = message && store.bytesOf(message.id);
      if (!bytes) throw new Refusal(404, 'The catcher no longer holds this message.');
      // Browsers render message/rfc822 as a web archive.
      return context.body(bytes, 200, {
        'Content-Type': 'application/octet-stream',
        'Content-Disposition': 'attachment; filename="caught.eml"',
      });
    })
    .delete('/', (context) => {
      store.remove(visible(context).map(({ id }) => id));
      return context.body(null, 204);
    });
}
