import type { Config } from '../config/config';
import { canonicalAddress } from '../policy/canonical';
import { Refusal } from '../submission/answer';
import { isTrustedProxy } from './client-address';
import type { SignIn } from './sign-in';

/** A comma may be a proxy's join of its own header with one that the client sent. */
const NAME = /^[^\p{Cc},\uFFFD]{1,320}$/u;

export function proxySignIn({ trustedProxies, proxyHeader }: Config): SignIn {
  return {
    purpose: 'proxy',
    identify(incoming) {
      if (!isTrustedProxy(trustedProxies, incoming.socket.remoteAddress)) return null;
      const values = incoming.headersDistinct[proxyHeader] ?? [];
      const name = Buffer.from(values.join(), 'latin1').toString().trim();
      return NAME.test(name) ? { name: canonicalAddress(name) ?? name, credentials: null } : null;
    },
    login() {
      throw new Refusal(401, 'The proxy in front of this relay signs people in.', 'sign-in');
    },
  };
}
