import { hash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { SignInFailure } from '@sealwax/shared/protocol/status';
import type { Context } from 'hono';
import * as schema from 'valibot';
import type { Config } from '../config/config';
import type { RelayEnvironment } from '../http/relay';
import { canonicalUser, isAmong, type Person } from '../policy/people';
import { SmtpFailure } from '../smtp/failure';
import { authorityOf, type Credentials } from '../smtp/server';
import type { Upstream } from '../smtp/upstream';
import { Refusal } from '../submission/answer';
import type { Session, Sessions } from './sessions';

export interface User extends Person {
  readonly fullName?: string;
  /** Their own SMTP account. Null where the relay holds the credentials. */
  readonly credentials: Credentials | null;
}

/** One sign-in mode. */
export interface SignIn {
  /** Cookies are sealed for this, so a change of token or server ends every sign-in. */
  readonly purpose: string;
  /** Who a request is, going by its headers and no cookie. */
  identify(incoming: IncomingMessage): User | null;
  /** Throws a `Refusal` unless the posted body proves who it is. */
  login(body: unknown): Promise<User>;
  /** Where to send a browser that asks to sign in. Null leads back to the app. */
  leave?(context: Context<RelayEnvironment>): Promise<URL | SignInFailure | null>;
  /** Completes the sign-in of a browser that comes back from there. */
  arrive?(context: Context, sessions: Sessions): Promise<SignInFailure | null>;
  /** Who an open session is now, if that takes more than its cookie. */
  resume?(session: Session): Promise<User | null>;
  signedOut?(context: Context, session: Session): Promise<void>;
}

export function isAdmitted({ allowedUsers }: Pick<Config, 'allowedUsers'>, user: User): boolean {
  return allowedUsers === null || isAmong(allowedUsers, user);
}

const LOCAL_USER: User = { name: 'local', credentials: null };

const field = schema.pipe(
  schema.string(),
  schema.minLength(1),
  schema.maxBytes(1000),
  schema.excludes('\0'),
);
const tokenBody = schema.object({ token: field });
const accountBody = schema.object({ username: field, password: field });

export function openSignIn(): SignIn {
  return { purpose: 'none', identify: () => LOCAL_USER, login: async () => LOCAL_USER };
}

export function tokenSignIn(token: string): SignIn {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer');
  const expected = digest(token);
  const matches = (given: string): boolean => timingSafeEqual(digest(given.trim()), expected);
  return {
    purpose: `token ${token}`,
    identify({ headers }) {
      const given = /^Bearer (.+)$/i.exec(headers.authorization ?? '')?.[1];
      return given && matches(given) ? LOCAL_USER : null;
    },
    async login(body) {
      if (!schema.is(tokenBody, body)) throw new Refusal(400, 'Give the token to sign in.');
      if (matches(body.token)) return LOCAL_USER;
      throw new Refusal(
        401,
        'That token is not right. Use the link that the relay printed when it started.',
        'sign-in',
      );
    },
  };
}

export function smtpSignIn(upstream: Upstream): SignIn {
  return {
    purpose: `smtp ${authorityOf(upstream.server)}`,
    identify: () => null,
    async login(body) {
      if (!schema.is(accountBody, body) || !body.username.trim()) {
        throw new Refusal(400, 'Give a user name and a password to sign in.');
      }
      const credentials = { username: body.username.trim(), password: body.password };
      try {
        await upstream.probe(credentials);
      } catch (error) {
        if (!(error instanceof SmtpFailure)) throw error;
        if (error.stage === 'login' && error.code >= 500)
          throw new Refusal(
            401,
            `That user name and password were not accepted. ${error.message}`,
            'sign-in',
          );
        throw new Refusal(503, error.message);
      }
      return { name: canonicalUser(credentials.username), credentials };
    },
  };
}
