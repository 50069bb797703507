import type { RelayStatus } from '@sealwax/shared/protocol/status';
import { Hono, type Context, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { Relay, RelayEnvironment } from '../http/relay';
import { Refusal } from '../submission/answer';
import type { User } from './sign-in';

const COOKIE = 'sealwax';
const SIGN_IN_SECONDS = 7 * 24 * 3600;
const LOGIN_BYTES = 16_384;

export function identifyUser({ signIn, sealer }: Relay): MiddlewareHandler<RelayEnvironment> {
  return (context, next) => {
    const cookie = getCookie(context, COOKIE) ?? '';
    context.set(
      'user',
      signIn.identify(context.req.raw.headers) ?? sealer.unseal(cookie, Date.now()),
    );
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
  return {
    mode: config.servers.length > 0 ? 'smtp' : 'catcher',
    auth: config.auth,
    user: user?.name ?? null,
    ...(user
      ? await upstream.status(config.sizeLimit)
      : { sizeLimit: config.sizeLimit, supports: null }),
  };
}

export function signInRoutes(relay: Relay): Hono<RelayEnvironment> {
  const secure = relay.config.publicUrl?.protocol === 'https:';
  const attributes = { path: '/', httpOnly: true, sameSite: 'Strict', secure } as const;
  const smallBody = bodyLimit({
    maxSize: LOGIN_BYTES,
    onError() {
      throw new Refusal(413, `A sign-in is limited to ${LOGIN_BYTES} bytes.`);
    },
  });
  return new Hono<RelayEnvironment>()
    .get('/status', async (context) => context.json(await statusOf(relay, context.get('user'))))
    .post('/login', smallBody, async (context) => {
      const user = await relay.signIn.login(await context.req.json().catch(() => null));
      const sealed = relay.sealer.seal(user, Date.now() + SIGN_IN_SECONDS * 1000);
      setCookie(context, COOKIE, sealed, { ...attributes, maxAge: SIGN_IN_SECONDS });
      return context.json(await statusOf(relay, user));
    })
    .delete('/login', (context) => {
      deleteCookie(context, COOKIE, attributes);
      return context.body(null, 204);
    });
}
