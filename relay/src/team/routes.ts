import { Hono } from 'hono';
import { requireUser } from '../auth/routes';
import type { RelayEnvironment } from '../http/relay';
import { Refusal } from '../submission/answer';
import { openTeamFolder } from './folder';

/** Throws a `StartupError` if the folder is named and missing. */
export function teamRoutes(folder: string | null): Hono<RelayEnvironment> {
  const read = openTeamFolder(folder);
  return new Hono<RelayEnvironment>().get('/', async (context) => {
    requireUser(context);
    const { json, etag } = await read().catch(() => {
      // An empty answer would unlock every setting while a volume is away.
      throw new Refusal(503, 'The relay cannot read the team folder at the moment.');
    });
    context.header('ETag', etag);
    // A proxy that compresses makes the tag weak or adds to it, so only its inside is compared.
    if (context.req.header('If-None-Match')?.includes(etag.slice(1, -1)))
      return context.body(null, 304);
    return context.body(json, 200, { 'Content-Type': 'application/json' });
  });
}
