import type { SignInFailure } from '@sealwax/shared/protocol/status';
import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { OidcConfig } from '../../config/sign-in';
import type { Relay } from '../../http/relay';
import { GROUP } from '../../policy/people';
import { Refusal } from '../../submission/answer';
import { cookieOptions } from '../cookies';
import { logRefusal } from '../log-refusal';
import { createSealer } from '../seal';
import type { Sessions } from '../sessions';
import { isAdmitted, type SignIn } from '../sign-in';
import { userOf } from './claims';
import {
  describeError,
  failureOf,
  issuerFault,
  newChallenge,
  Provider,
  type Challenge,
} from './provider';
import { TokenKeeper } from './token-keeper';

const CHALLENGE_SECONDS = 15 * 60;
/** While this is set, the provider is told to ask who is there, and not to assume the last user. */
const ASK_WHO = 'sealwax-ask';
const ASK_WHO_SECONDS = 30 * 86_400;

/** Each tab that is away at the provider has a cookie of its own. */
function challengeCookie(state: string): string {
  return `sealwax-challenge-${state.replace(/[^\w-]/g, '').slice(0, 8)}`;
}

export function oidcSignIn(
  { config, store, log }: Pick<Relay, 'config' | 'store' | 'log'>,
  oidc: OidcConfig,
  secret: string,
): SignIn {
  const sendsToken = config.servers.some(({ account }) => account === 'user');
  const entries = [config.allowedUsers ?? [], ...(config.policy ?? []).map(({ users }) => users)];
  const groups = [...new Set(entries.flat())]
    .filter((entry) => entry.startsWith(GROUP))
    .map((entry) => entry.slice(GROUP.length));
  const provider = new Provider(oidc, new URL('api/login/callback', config.publicUrl?.href), {
    accessToken: sendsToken,
    groups: groups.length > 0,
  });
  const challenges = createSealer<Challenge>(secret, 'challenge 1');
  // The way back from the provider starts on its site, so a Strict cookie would stay behind.
  const options = cookieOptions(config, 'Lax');

  void issuerFault(oidc).then((cause) => {
    const message = 'The OpenID provider cannot be used, so nobody can sign in until it can';
    if (cause) log.error({ issuer: oidc.issuer.href, cause }, message);
  });

  function report(error: unknown): SignInFailure {
    log.warn({ cause: describeError(error) }, 'A request to the OpenID provider failed');
    return failureOf(error);
  }

  const keeper = new TokenKeeper(store, secret, (refreshToken) =>
    provider.refresh(refreshToken).catch((error: unknown) => {
      report(error);
      throw new Refusal(
        503,
        'The sign-in provider did not renew your sign-in. Try again shortly.',
        'unavailable',
      );
    }),
  );

  function askWhoNextTime(context: Context): void {
    setCookie(context, ASK_WHO, '1', { ...options, maxAge: ASK_WHO_SECONDS });
  }

  async function leave(context: Context): Promise<URL | SignInFailure> {
    const challenge = newChallenge();
    const sealed = challenges.seal(challenge, Date.now() + CHALLENGE_SECONDS * 1000);
    const askWho = getCookie(context, ASK_WHO) !== undefined;
    const target = await provider.authorizationUrl(challenge, askWho).catch(report);
    if (target instanceof URL) {
      const name = challengeCookie(challenge.state);
      setCookie(context, name, sealed, { ...options, maxAge: CHALLENGE_SECONDS });
    }
    return target;
  }

  async function arrive(context: Context, sessions: Sessions): Promise<SignInFailure | null> {
    const name = challengeCookie(context.req.query('state') ?? '');
    const challenge = challenges.unseal(getCookie(context, name) ?? '', Date.now());
    if (!challenge) return 'expired';
    deleteCookie(context, name, options);
    const answer = await provider.redeem(new URL(context.req.url).search, challenge).catch(report);
    if (typeof answer === 'string') return answer;
    const user = userOf(answer.claims, groups);
    if (!user || !isAdmitted(config, user)) {
      const failure = user ? 'not-allowed' : 'unverified';
      logRefusal(log, { failure, user: user?.name });
      askWhoNextTime(context);
      return failure;
    }
    await keeper.save(await sessions.begin(context, user), answer.tokens);
    deleteCookie(context, ASK_WHO, options);
    log.info({ user: user.name }, 'Signed in');
    return null;
  }

  return {
    purpose: `oidc ${oidc.issuer.href} ${oidc.clientId}`,
    identify: () => null,
    login() {
      throw new Refusal(401, 'This relay signs people in through its OpenID provider.', 'sign-in');
    },
    leave,
    arrive,
    async resume(session) {
      const tokens = await keeper.current(session);
      if (!tokens || !sendsToken) return tokens && session.user;
      if (!tokens.refreshToken && Date.now() >= tokens.staleAt) return null;
      const credentials = { username: session.user.name, accessToken: tokens.accessToken };
      return { ...session.user, credentials };
    },
    async signedOut(context, session) {
      askWhoNextTime(context);
      const tokens = await keeper.load(session);
      await keeper.save(session, null);
      if (tokens) void provider.revoke(tokens).catch(report);
    },
  };
}
