import type { Config } from './config';
import { isLoopback } from './loopback';
import { StartupError } from './startup-error';

const SHORTEST_SECRET = 32;
const SHORTEST_TOKEN = 16;
const FEWEST_DIFFERENT_CHARACTERS = 6;
const MAKE_ONE = 'Make one with: openssl rand -hex 32';

function isInTheClear(url: URL | null | undefined): boolean {
  return url?.protocol === 'http:' && !isLoopback(url.hostname);
}

function isGuessable(value: string | null, shortest: number): boolean {
  return (
    value !== null && (value.length < shortest || new Set(value).size < FEWEST_DIFFERENT_CHARACTERS)
  );
}

/** Lists every fault at once. A relay that only its own machine can reach is spared some. */
export function refuseUnsafe(config: Config): void {
  const { auth, host, publicUrl, secret, token } = config;
  const hasReplicas = Boolean(config.redisUrl);
  const isExposed = !isLoopback(host) || !isLoopback(publicUrl?.hostname ?? host);
  // A token alone serves replicas on loopback, since a bearer needs no cookie.
  const sharesCookies = auth === 'smtp' || auth === 'oidc' || (auth === 'token' && isExposed);
  const faults = [
    isInTheClear(publicUrl) &&
      'SEALWAX_PUBLIC_URL is http://, so sign-ins and mail would cross the network unencrypted. Put a TLS proxy in front and use https://.',
    !isLoopback(host) &&
      !publicUrl &&
      config.servers.length > 0 &&
      `Other machines can reach ${host}, and the relay speaks plain HTTP. Put a TLS proxy in front and set SEALWAX_PUBLIC_URL to its https:// address. For a container that is published on loopback only, set it to http://localhost:PORT.`,
    isInTheClear(config.oidc?.issuer) &&
      'SEALWAX_OIDC_ISSUER is http://, so anyone on the network could sign in as anyone. Use https://.',
    auth === 'proxy' &&
      !config.trustedProxies &&
      "SEALWAX_AUTH=proxy needs SEALWAX_TRUSTED_PROXIES, the proxy's addresses. Without it anyone could send the header.",
    isExposed &&
      isGuessable(secret, SHORTEST_SECRET) &&
      `SEALWAX_SECRET could be guessed: it needs at least ${SHORTEST_SECRET} random characters. ${MAKE_ONE}`,
    isExposed &&
      auth === 'token' &&
      isGuessable(token, SHORTEST_TOKEN) &&
      `SEALWAX_TOKEN could be guessed: it needs at least ${SHORTEST_TOKEN} random characters. ${MAKE_ONE}`,
    hasReplicas &&
      sharesCookies &&
      !secret &&
      `Replicas need the same SEALWAX_SECRET, or each would turn down the others' sign-ins. ${MAKE_ONE}`,
    hasReplicas &&
      auth === 'token' &&
      !token &&
      `Replicas need the same SEALWAX_TOKEN, or each would make its own. ${MAKE_ONE}`,
  ].filter(Boolean);
  if (faults.length > 0) throw new StartupError(faults.join('\n'));
}
