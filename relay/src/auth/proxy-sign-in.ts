import type { IncomingMessage } from 'node:http';
import type { Relay } from '../http/relay';
import { canonicalAddress } from '../policy/canonical';
import { Refusal } from '../submission/answer';
import { isTrustedProxy } from './client-address';
import { isAdmitted, type SignIn, type User } from './sign-in';

/** A comma may be a proxy's join of its own header with one that the client sent. */
const NAME = /^[^\p{Cc},\uFFFD]{1,320}$/u;

export function proxySignIn({ config, log }: Pick<Relay, 'config' | 'log'>): SignIn {
  const { trustedProxies, proxyHeader } = config;

  function identify(incoming: IncomingMessage): User | null {
    if (!isTrustedProxy(trustedProxies, incoming.socket.remoteAddress)) return null;
    const values = incoming.headersDistinct[proxyHeader] ?? [];
    const name = Buffer.from(values.join(), 'latin1').toString().trim();
    return NAME.test(name) ? { name: canonicalAddress(name) ?? name, credentials: null } : null;
  }

  return {
    purpose: 'proxy',
    identify,
    // The proxy has signed the user in by the time this request gets through it.
    async leave({ env: { incoming } }) {
      const user = identify(incoming);
      if (user) return isAdmitted(config, user) ? null : 'not-allowed';
      const peer = incoming.socket.remoteAddress;
      log.warn(
        { peer, trusted: isTrustedProxy(trustedProxies, peer), header: proxyHeader },
        'No trusted proxy named the user',
      );
      return 'unnamed';
    },
    login() {
      throw new Refusal(401, 'The proxy in front of this relay signs people in.', 'sign-in');
    },
  };
}
