import type { Relay } from '../http/relay';
import { oidcSignIn } from './oidc/oidc-sign-in';
import { proxySignIn } from './proxy-sign-in';
import { createSessions } from './sessions';
import { openSignIn, smtpSignIn, tokenSignIn, type SignIn } from './sign-in';

type Parts = Pick<Relay, 'config' | 'store' | 'log' | 'upstream'>;

function chooseSignIn(parts: Parts, secret: string, token: string | null): SignIn {
  const { config } = parts;
  if (token) return tokenSignIn(token);
  if (config.oidc) return oidcSignIn(parts, config.oidc, secret);
  if (config.auth === 'proxy') return proxySignIn(parts);
  return config.auth === 'none' ? openSignIn() : smtpSignIn(parts.upstream);
}

/** The parts of the relay that know who is asking. */
export function openAccess(
  parts: Parts,
  secret: string,
  token: string | null,
): Pick<Relay, 'signIn' | 'sessions'> {
  const signIn = chooseSignIn(parts, secret, token);
  return { signIn, sessions: createSessions(parts.config, parts.store, secret, signIn.purpose) };
}
