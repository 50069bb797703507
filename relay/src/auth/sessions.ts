import { randomBytes } from 'node:crypto';
import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { Config } from '../config/config';
import { digest } from '../state/digest';
import type { ExpiringStore } from '../state/expiring-store';
import { Refusal } from '../submission/answer';
import { cookieOptions } from './cookies';
import { createSealer } from './seal';
import type { User } from './sign-in';

/** What the cookie holds. The store knows only a digest of the id. */
export interface Session {
  readonly id: string;
  readonly user: User;
  readonly expiresAt: number;
}

/** A cookie counts only while the store has its session as open, so a lost store revives none. */
export interface Sessions {
  begin(context: Context, user: User): Promise<Session>;
  current(context: Context): Promise<Session | null>;
  /** Ends the request's session for every copy of its cookie. */
  end(context: Context): Promise<Session | null>;
}

const COOKIE = 'sealwax';
/** RFC 6265 section 6.1 promises 4096 bytes, with the name and the attributes. */
const COOKIE_BYTES = 3800;
const OPEN = 'open';

function keyOf({ id }: Session): string {
  return `session-1:${digest([id])}`;
}

export function secondsLeft({ expiresAt }: Session): number {
  return Math.max(1, Math.ceil((expiresAt - Date.now()) / 1000));
}

export function storeIsDown(): never {
  throw new Refusal(
    503,
    'The relay cannot reach its record of sign-ins. Try again shortly.',
    'unavailable',
  );
}

export function createSessions(
  config: Config,
  store: ExpiringStore,
  secret: string,
  purpose: string,
): Sessions {
  const sealer = createSealer<Session>(secret, `session 1 ${purpose}`);
  const options = cookieOptions(config, 'Strict');
  const unseal = (context: Context): Session | null =>
    sealer.unseal(getCookie(context, COOKIE) ?? '', Date.now());

  async function close(context: Context): Promise<Session | null> {
    const session = unseal(context);
    if (session) await store.set(keyOf(session), 'ended', 1).catch(storeIsDown);
    return session;
  }

  return {
    async begin(context, user) {
      const maxAge = config.signInSeconds;
      const id = randomBytes(24).toString('base64url');
      const session = { id, user, expiresAt: Date.now() + maxAge * 1000 };
      const sealed = sealer.seal(session, session.expiresAt);
      if (sealed.length > COOKIE_BYTES) {
        throw new Refusal(400, 'This account’s details are too long to fit in a cookie.');
      }
      await close(context);
      await store.set(keyOf(session), OPEN, maxAge).catch(storeIsDown);
      setCookie(context, COOKIE, sealed, { ...options, maxAge });
      return session;
    },
    async current(context) {
      const session = unseal(context);
      const state = session && (await store.get(keyOf(session)).catch(storeIsDown));
      return state === OPEN ? session : null;
    },
    async end(context) {
      const session = await close(context);
      deleteCookie(context, COOKIE, options);
      return session;
    },
  };
}
