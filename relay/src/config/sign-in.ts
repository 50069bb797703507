import { BlockList, isIP } from 'node:net';
import type { AuthMode } from '@sealwax/shared/protocol/status';
import type { SmtpServer } from '../smtp/server';
import { readList } from './list';
import { isLoopback } from './loopback';
import { variableOf, type OptionName, type OptionValues } from './options';
import { readPolicy, readUsers, type PolicyRule } from './policy';
import { StartupError } from './startup-error';

export interface OidcConfig {
  readonly issuer: URL;
  readonly clientId: string;
  readonly clientSecret: string | null;
  readonly scope: string | null;
  /** Added to the authorization request. */
  readonly parameters: Readonly<Record<string, string>>;
}

export interface SignInConfig {
  readonly auth: AuthMode;
  readonly signInSeconds: number;
  /** Null admits everyone who can sign in. */
  readonly allowedUsers: readonly string[] | null;
  readonly policy: readonly PolicyRule[] | null;
  readonly oidc: OidcConfig | null;
  readonly trustedProxies: BlockList | null;
  /** In lower case. */
  readonly proxyHeader: string;
  readonly proxySignOutUrl: string | null;
}

const UNIT_SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86_400 };
/** Browsers cut a longer cookie short (RFC 6265bis section 5.5), and Hono refuses to set one. */
const LONGEST_DAYS = 400;

const MODES_OF: Partial<Record<OptionName, readonly AuthMode[]>> = {
  oidcIssuer: ['oidc'],
  proxyHeader: ['proxy'],
  proxySignOutUrl: ['proxy'],
  allowedUsers: ['smtp', 'oidc', 'proxy'],
};

function chooseAuth(
  asked: string | undefined,
  servers: readonly SmtpServer[],
  publicUrl: URL | null,
): AuthMode {
  const ownAccounts = servers.some(({ account }) => account === 'user');
  if (asked === undefined) {
    // Whoever can open a catcher can read all that it has caught.
    const isPublic = publicUrl !== null && !isLoopback(publicUrl.hostname);
    if (servers.length === 0 && !isPublic) return 'none';
    return ownAccounts ? 'smtp' : 'token';
  }
  if (asked === 'token' || asked === 'oidc' || asked === 'proxy') return asked;
  if (asked === 'smtp' && ownAccounts) return asked;
  if (asked === 'smtp') {
    throw new StartupError('SEALWAX_AUTH=smtp needs a server to sign in to. Set SEALWAX_SMTP_URL.');
  }
  throw new StartupError(`SEALWAX_AUTH must be smtp, token, oidc or proxy, not "${asked}".`);
}

function readLifetime(text: string): number {
  const [, amount, unit = ''] = /^(\d+) ?([smhd])$/.exec(text.toLowerCase()) ?? [];
  const seconds = Number(amount) * (UNIT_SECONDS[unit] ?? 0);
  if (seconds > 0 && seconds <= LONGEST_DAYS * 86_400) return seconds;
  throw new StartupError(
    `SEALWAX_SIGN_IN_LIFETIME must be a time such as 30m, 12h or 7d, up to ${LONGEST_DAYS}d, not "${text}".`,
  );
}

function readProxies(text: string): BlockList | null {
  const proxies = new BlockList();
  for (const entry of readList('SEALWAX_TRUSTED_PROXIES', text)) {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
    const [family, bits] = isIP(address) === 6 ? (['ipv6', 128] as const) : (['ipv4', 32] as const);
    const length = Number(prefix ?? bits);
    if (!isIP(address) || length > bits) {
      throw new StartupError(
        `SEALWAX_TRUSTED_PROXIES has "${entry}", which is not an IP address or a range such as 10.0.0.0/24.`,
      );
    }
    if (length === 0) {
      throw new StartupError(
        `SEALWAX_TRUSTED_PROXIES has ${entry}, which trusts every machine. Name only the proxy's addresses.`,
      );
    }
    proxies.addSubnet(address, length, family);
  }
  return proxies.rules.length > 0 ? proxies : null;
}

function readHeaderName(text: string): string {
  if (/^[\w-]+$/.test(text)) return text.toLowerCase();
  throw new StartupError(
    `SEALWAX_PROXY_HEADER must be a header's name, such as X-Forwarded-Email, not "${text}".`,
  );
}

function readSignOutUrl(text: string): string {
  if (/^(?:https?:\/)?\//i.test(text) && URL.canParse(text, 'http://localhost')) return text;
  throw new StartupError('SEALWAX_PROXY_SIGN_OUT_URL must start with https:// or with a slash.');
}

function readOidc(values: OptionValues): OidcConfig {
  const required = (name: OptionName, meaning: string): string => {
    const value = values[name];
    if (value) return value;
    throw new StartupError(`SEALWAX_AUTH=oidc needs ${variableOf(name)}: ${meaning}.`);
  };
  // Given the document's own address, openid-client would not check the issuer that it names.
  const issuer = required('oidcIssuer', 'the address of the OpenID provider').replace(
    /\/\.well-known\/.*/,
    '',
  );
  if (!/^https?:\/\//i.test(issuer) || !URL.canParse(issuer)) {
    throw new StartupError('SEALWAX_OIDC_ISSUER must look like https://id.example.org.');
  }
  const clientId = required('oidcClientId', 'the name that the provider knows this relay by');
  required('publicUrl', 'the address that the provider sends people back to');
  required('allowedUsers', 'who may sign in, such as *@example.org, or * for all who can');
  return {
    issuer: new URL(issuer),
    clientId,
    clientSecret: values.oidcClientSecret ?? null,
    scope: values.oidcScope ? readList('SEALWAX_OIDC_SCOPE', values.oidcScope).join(' ') : null,
    parameters: Object.fromEntries(new URLSearchParams(values.oidcParameters)),
  };
}

export function readSignIn(
  values: OptionValues,
  servers: readonly SmtpServer[],
  publicUrl: URL | null,
): SignInConfig {
  const auth = chooseAuth(values.auth?.toLowerCase(), servers, publicUrl);
  // Ignored in silence, any of these would leave the relay more open than was meant.
  for (const [name, modes] of Object.entries(MODES_OF) as [OptionName, AuthMode[]][]) {
    if (!values[name] || modes.includes(auth)) continue;
    throw new StartupError(
      `${variableOf(name)} has no effect unless SEALWAX_AUTH is ${modes.join(' or ')}. Set that, or unset it.`,
    );
  }
  const { allowedUsers, policy, trustedProxies, proxySignOutUrl } = values;
  return {
    auth,
    signInSeconds: readLifetime(values.signInLifetime ?? (auth === 'oidc' ? '12h' : '7d')),
    allowedUsers: allowedUsers ? readUsers('SEALWAX_ALLOWED_USERS', allowedUsers) : null,
    policy: policy ? readPolicy(policy) : null,
    oidc: auth === 'oidc' ? readOidc(values) : null,
    trustedProxies: trustedProxies ? readProxies(trustedProxies) : null,
    proxyHeader: readHeaderName(values.proxyHeader ?? 'X-Forwarded-Email'),
    proxySignOutUrl: proxySignOutUrl ? readSignOutUrl(proxySignOutUrl) : null,
  };
}
