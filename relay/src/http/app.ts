import { Hono } from 'hono';
import { identifyUser, signInRoutes } from '../auth/routes';
import { catcherRoutes } from '../catcher/routes';
import { answerOfError, Refusal } from '../submission/answer';
import { submissionRoutes } from '../submission/routes';
import { discardUpload } from '../submission/upload';
import { missedShare } from './missed-share';
import { originGuard } from './origin-guard';
import type { Relay, RelayEnvironment } from './relay';
import { securityHeaders } from './security-headers';
import { staticFiles } from './static-files';

export function createApp(relay: Relay): Hono<RelayEnvironment> {
  const app = new Hono<RelayEnvironment>();
  app.use(securityHeaders(relay.config.publicUrl));
  app.use('/api/*', async (context, next) => {
    context.header('Cache-Control', 'no-store');
    await next();
    await discardUpload(context.env.incoming);
  });
  app.use(originGuard(relay.config));
  app.use('/api/*', identifyUser(relay));

  app.get('/healthz', (context) => context.json({ status: 'ok' }));
  app.route('/api', signInRoutes(relay));
  app.route('/api/submissions', submissionRoutes(relay));
  if (relay.caught) app.route('/api/caught', catcherRoutes(relay.caught));
  app.all('/api/*', () => {
    throw new Refusal(404, 'The relay has no such route.');
  });
  app.post('/share', missedShare);
  app.get('*', staticFiles(relay.webRoot));

  app.onError((error, context) => {
    const { status, result } = answerOfError(error);
    const { path } = context.req;
    if (path.startsWith('/api/submissions')) return context.json(result, status);
    if (path.startsWith('/api/')) return context.json({ message: result.message }, status);
    return context.text(result.message, status);
  });
  return app;
}
