import { Hono } from 'hono';
import { requireUser } from '../auth/routes';
import type { Relay, RelayEnvironment } from '../http/relay';
import { Refusal } from '../submission/answer';
import { openTeamFolder, type TeamAnswer } from './folder';

/** Throws a `StartupError` if the folder is named and missing. */
export function teamRoutes({ config, log }: Relay): Hono<RelayEnvironment> {
  const look = openTeamFolder(
    config.teamDir,
    config.servers.map(({ name }) => name),
  );
  let logged = '';

  async function read(): Promise<TeamAnswer> {
    const answer = await look();
    if (answer.etag !== logged)
      for (const fault of answer.faults) log.warn(fault, 'A team file has a fault');
    logged = answer.etag;
    return answer;
  }

  // So that the log has the faults at start, and not only once a user comes.
  read().catch(() => undefined);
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
