import { Hono } from 'hono';
import { identifyUser, signInRoutes } from '../auth/routes';
import { catcherRoutes } from '../catcher/routes';
import { audit } from '../log/audit';
import { Refusal } from '../submission/answer';
import { submissionRoutes } from '../submission/routes';
import { discardUpload, dropIfStalled } from '../submission/upload';
import { teamRoutes } from '../team/routes';
import { addClosingSlash, pathWithin } from './base-path';
import { errorResponse } from './error-response';
import { healthRoutes } from './health';
import { missedShare } from './missed-share';
import { originGuard } from './origin-guard';
import type { Relay, RelayEnvironment } from './relay';
import { securityHeaders } from './security-headers';
import { staticFiles } from './static-files';

export function createApp(relay: Relay): Hono<RelayEnvironment> {
  const { basePath, stallSeconds } = relay.config;
  const app = new Hono<RelayEnvironment>({ getPath: pathWithin(basePath) });
  app.use(securityHeaders(relay.config.publicUrl));
  // Before the origin guard, since a probe may use any host name.
  app.route('/', healthRoutes(relay));
  app.post('/api/submissions', audit(relay));
  app.post('/api/login', dropIfStalled(stallSeconds));
  app.use('/api/*', async (context, next) => {
    context.header('Cache-Control', 'no-store');
    await next();
    await discardUpload(context.env.incoming);
  });
  app.use(originGuard(relay.config));
  app.use('/api/*', identifyUser(relay));

  app.route('/api', signInRoutes(relay));
  app.route('/api/submissions', submissionRoutes(relay));
  app.route('/api/team', teamRoutes(relay));
  if (relay.caught) app.route('/api/caught', catcherRoutes(relay, relay.caught));
  app.all('/api/*', () => {
    throw new Refusal(404, 'The relay has no such route.');
  });
  app.post('/share', missedShare);
  if (basePath) app.get(basePath, addClosingSlash(basePath));
  app.get('*', staticFiles(relay.webRoot));

  app.onError(errorResponse);
  return app;
}
