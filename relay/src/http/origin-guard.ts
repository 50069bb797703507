import { isIP } from 'node:net';
import type { MiddlewareHandler } from 'hono';
import type { Config } from '../config/config';
import { Refusal } from '../submission/answer';

/** Pages of other sites lead here during a sign-in. Both only redirect, and `state` guards the second. */
const SIGN_IN_PAGES = ['/api/login', '/api/login/callback'];

/** DNS rebinding needs a name that someone else controls, so a bare IP address is safe. */
function isOwnName(hostname: string, { host, publicUrl }: Config): boolean {
  if (isIP(hostname.replace(/^\[|\]$/g, ''))) return true;
  return ['localhost', host.toLowerCase(), publicUrl?.hostname].includes(hostname);
}

/** Keeps other sites from using the relay through a browser. Other clients send no Origin. */
export function originGuard(config: Config): MiddlewareHandler {
  return (context, next) => {
    const address = `http://${context.req.header('Host') ?? ''}`;
    const target = URL.canParse(address) ? new URL(address) : null;
    if (!target || !isOwnName(target.hostname, config)) {
      throw new Refusal(
        403,
        'The relay does not answer to this host name. Set SEALWAX_PUBLIC_URL to the address that people open.',
      );
    }
    if (!context.req.path.startsWith('/api/')) return next();

    const isPage =
      context.req.method === 'GET' && context.req.header('Sec-Fetch-Dest') === 'document';
    if (isPage && SIGN_IN_PAGES.includes(context.req.path)) return next();

    const { publicUrl } = config;
    const isPublicHttps = publicUrl?.protocol === 'https:' && publicUrl.host === target.host;
    const origin = context.req.header('Origin');
    const site = context.req.header('Sec-Fetch-Site');
    const allowed =
      origin === undefined
        ? site !== 'cross-site' && site !== 'same-site'
        : origin === publicUrl?.origin || (origin === target.origin && !isPublicHttps);
    if (allowed) return next();
    throw new Refusal(
      403,
      'The request came from another site. If a proxy is in front of the relay, set SEALWAX_PUBLIC_URL to the address that people open.',
    );
  };
}
