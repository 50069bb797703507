import type { IncomingMessage } from 'node:http';
import type { Relay } from '../http/relay';
import { canonicalUser } from '../policy/people';
import { Refusal } from '../submission/answer';
import { isTrustedProxy } from './client-address';
import { logRefusal } from './log-refusal';
import { isAdmitted, type SignIn, type User } from './sign-in';

/** A comma may be a proxy's join of its own header with one that the client sent. */
const NAME = /^[^\p{Cc},\uFFFD]{1,320}$/u;

export function proxySignIn({ config, log }: Pick<Relay, 'config' | 'log'>): SignIn {
  const { trustedProxies, proxyHeader } = config;

  function identify(incoming: IncomingMessage): User | null {
    const peer = incoming.socket.remoteAddress;
    const isTrusted = isTrustedProxy(trustedProxies, peer);
    const values = incoming.headersDistinct[proxyHeader] ?? [];
    const name = Buffer.from(values.join(), 'latin1').toString().trim();
    if (isTrusted && NAME.test(name)) return { name: canonicalUser(name), credentials: null };
    const failure = !isTrusted && values.length > 0 ? 'untrusted' : 'unnamed';
    logRefusal(log, { failure, peer, header: proxyHeader });
    return null;
  }

  return {
    purpose: 'proxy',
    identify,
    // The proxy has signed the user in by the time this request gets through it.
    async leave({ env: { incoming } }) {
      const user = identify(incoming);
      if (!user) return 'unnamed';
      if (isAdmitted(config, user)) return null;
      logRefusal(log, { failure: 'not-allowed', user: user.name });
      return 'not-allowed';
    },
    login() {
      throw new Refusal(401, 'The proxy in front of this relay signs people in.', 'sign-in');
    },
  };
}
