import type { RelayStatus, SignInFailure } from '@sealwax/shared/protocol/status';
import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Relay, RelayEnvironment } from '../http/relay';
import { grantOf } from '../policy/grant';
import { Refusal } from '../submission/answer';
import { clientAddress } from './client-address';
import { logRefusal } from './log-refusal';
import { passwordLogin } from './password-login';
import { isAdmitted, type User } from './sign-in';

const LOGIN_BYTES = 16_384;

async function userOf(
  { config, log, signIn, sessions }: Relay,
  context: Context<RelayEnvironment>,
): Promise<User | null> {
  function admits(user: User): boolean {
    const admitted = isAdmitted(config, user);
    if (!admitted) logRefusal(log, { failure: 'not-allowed', user: user.name });
    return admitted;
  }

  const named = signIn.identify(context.env.incoming);
  if (named) return admits(named) ? named : null;
  const session = await sessions.current(context);
  if (!session || !admits(session.user)) return null;
  return signIn.resume ? signIn.resume(session) : session.user;
}

export function identifyUser(relay: Relay): MiddlewareHandler<RelayEnvironment> {
  return async (context, next) => {
    // Signing in and out must work whatever state the present sign-in is in.
    const isLogin = /^\/api\/login(?:\/|$)/.test(context.req.path);
    context.set('user', isLogin ? null : await userOf(relay, context));
    return next();
  };
}

export function requireUser(context: Context<RelayEnvironment>): User {
  const user = context.get('user');
  if (!user)
    throw new Refusal(401, 'You are not signed in, or your sign-in has expired.', 'sign-in');
  return user;
}

async function statusOf({ config, upstream }: Relay, user: User | null): Promise<RelayStatus> {
  const mode = config.servers.length > 0 ? 'smtp' : 'catcher';
  const { auth, sizeLimit } = config;
  if (!user) return { mode, auth, user: null, sizeLimit, supports: null };
  return {
    mode,
    auth,
    user: user.name,
    fullName: user.fullName,
    senders: grantOf(config, upstream.servers, user) ?? undefined,
    signOutUrl: config.proxySignOutUrl ?? undefined,
    ...(await upstream.status(sizeLimit)),
  };
}

export function signInRoutes(relay: Relay): Hono<RelayEnvironment> {
  const { config, log, signIn, sessions } = relay;
  const smallBody = bodyLimit({
    maxSize: LOGIN_BYTES,
    onError() {
      throw new Refusal(413, `A sign-in is limited to ${LOGIN_BYTES} bytes.`);
    },
  });
  const app = (failure?: SignInFailure | null): string =>
    `${config.basePath}/${failure ? `#sign-in=${failure}` : ''}`;

  return new Hono<RelayEnvironment>()
    .get('/status', async (context) => context.json(await statusOf(relay, context.get('user'))))
    .get('/login', async (context) => {
      const target = await signIn.leave?.(context);
      return context.redirect(target instanceof URL ? target.href : app(target), 303);
    })
    .get('/login/callback', async (context) =>
      context.redirect(app(await signIn.arrive?.(context, sessions)), 303),
    )
    .post('/login', smallBody, async (context) =>
      context.json(await statusOf(relay, await passwordLogin(relay, context))),
    )
    .delete('/login', async (context) => {
      const session = await sessions.end(context);
      if (session) await signIn.signedOut?.(context, session);
      const { incoming } = context.env;
      const user = session?.user ?? (config.auth === 'proxy' && signIn.identify(incoming));
      const client = clientAddress(incoming, config.trustedProxies);
      if (user) log.info({ user: user.name, client }, 'Signed out');
      return context.body(null, 204);
    });
}
