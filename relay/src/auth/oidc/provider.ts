import type { SignInFailure } from '@sealwax/shared/protocol/status';
import * as openid from 'openid-client';
import type { OidcConfig } from '../../config/sign-in';
import { messageOf } from '../../config/startup-error';

/** What ties the provider's answer to the browser that asked. */
export interface Challenge {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
}

export interface Tokens {
  readonly accessToken: string;
  readonly refreshToken: string | undefined;
  /** When the access token is too near its end to be used, in milliseconds since the epoch. */
  readonly staleAt: number;
}

export type Claims = Readonly<Record<string, unknown>>;

const TIMEOUT_SECONDS = 10;
const MARGIN_SECONDS = 60;
/** `expires_in` is optional (RFC 6749 section 5.1). */
const ASSUMED_SECONDS = 3600;

export function newChallenge(): Challenge {
  return {
    state: openid.randomState(),
    nonce: openid.randomNonce(),
    verifier: openid.randomPKCECodeVerifier(),
  };
}

/** For the log. The error itself is kept out, since its cause may hold tokens. */
export function describeError(error: unknown): string {
  const { error: code, cause } = error as { error?: unknown; cause?: unknown };
  const detail = typeof code === 'string' ? code : cause instanceof Error && cause.message;
  return detail ? `${messageOf(error)} (${detail})` : messageOf(error);
}

export function failureOf(error: unknown): SignInFailure {
  const isDenial = error instanceof openid.AuthorizationResponseError;
  return isDenial && error.error === 'access_denied' ? 'denied' : 'provider';
}

function tokensOf(response: openid.TokenEndpointResponse, refreshToken?: string): Tokens {
  const seconds = response.expires_in ?? ASSUMED_SECONDS;
  return {
    accessToken: response.access_token,
    refreshToken: response.refresh_token ?? refreshToken,
    staleAt: Date.now() + (seconds - Math.min(MARGIN_SECONDS, seconds / 2)) * 1000,
  };
}

/** The secret goes in the body, unless the provider takes it only in a header. */
function clientAuthentication(secret: string | null): openid.ClientAuth {
  if (!secret) return openid.None();
  return (server, ...request) => {
    const inBody = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    return (inBody ? openid.ClientSecretPost : openid.ClientSecretBasic)(secret)(
      server,
      ...request,
    );
  };
}

function discover({ issuer, clientId, clientSecret }: OidcConfig): Promise<openid.Configuration> {
  return openid.discovery(issuer, clientId, undefined, clientAuthentication(clientSecret), {
    timeout: TIMEOUT_SECONDS,
    execute: issuer.protocol === 'http:' ? [openid.allowInsecureRequests] : [],
  });
}

/** Why the provider's discovery document cannot be used now, if so. */
export function issuerFault(config: OidcConfig): Promise<string | undefined> {
  return discover(config).then(() => undefined, describeError);
}

/** The only user of openid-client. docs/sign-in.md lists what is assumed of it. */
export class Provider {
  private discovered: Promise<openid.Configuration> | undefined;

  constructor(
    private readonly config: OidcConfig,
    private readonly callback: URL,
    private readonly needs: { readonly accessToken: boolean; readonly groups: boolean },
  ) {}

  /** On first use and again after a failure, so that the relay starts while the provider is down. */
  private discover(): Promise<openid.Configuration> {
    return (this.discovered ??= discover(this.config).catch((error: unknown) => {
      this.discovered = undefined;
      throw error;
    }));
  }

  async authorizationUrl(challenge: Challenge, askWho: boolean): Promise<URL> {
    const client = await this.discover();
    const offered = client.serverMetadata().scopes_supported ?? [];
    const extras = [this.needs.accessToken && 'offline_access', this.needs.groups && 'groups'];
    const usual = ['email', 'profile', ...offered.filter((scope) => extras.includes(scope))];
    const scopes = new Set(['openid', ...(this.config.scope?.split(/\s+/) ?? usual)]);
    // OpenID Connect Core section 11: offline access is ignored without a prompt for consent.
    const { prompt = scopes.has('offline_access') ? 'consent' : '', ...others } =
      this.config.parameters;
    const prompts = (askWho && !prompt.includes('login') ? `login ${prompt}` : prompt).trim();
    return openid.buildAuthorizationUrl(client, {
      ...others,
      ...(prompts && { prompt: prompts }),
      redirect_uri: this.callback.href,
      scope: [...scopes].join(' '),
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    });
  }

  /** `query` is that of the callback. The claims are the ID token's, then those of UserInfo. */
  async redeem(query: string, challenge: Challenge): Promise<{ tokens: Tokens; claims: Claims[] }> {
    const client = await this.discover();
    const response = await openid.authorizationCodeGrant(client, new URL(query, this.callback), {
      expectedState: challenge.state,
      expectedNonce: challenge.nonce,
      pkceCodeVerifier: challenge.verifier,
    });
    const idToken = response.claims() as openid.IDToken;
    const claims: Claims[] = [idToken];
    const lacksAddress = !idToken.email || !(idToken.email_verified ?? idToken.xms_edov);
    const lacksGroups = this.needs.groups && !idToken.groups;
    if ((lacksAddress || lacksGroups) && client.serverMetadata().userinfo_endpoint) {
      const asked = openid.fetchUserInfo(client, response.access_token, idToken.sub);
      // A token that was issued for the mail server may not be good for UserInfo.
      claims.push(await (idToken.email ? asked.catch(() => ({})) : asked));
    }
    return { tokens: tokensOf(response), claims };
  }

  /** Null if the provider has ended the grant. It throws if the provider cannot say. */
  async refresh(refreshToken: string): Promise<Tokens | null> {
    try {
      const response = await openid.refreshTokenGrant(await this.discover(), refreshToken);
      return tokensOf(response, refreshToken);
    } catch (error) {
      if (error instanceof openid.ResponseBodyError && error.error === 'invalid_grant') return null;
      throw error;
    }
  }

  async revoke({ refreshToken, accessToken }: Tokens): Promise<void> {
    const client = await this.discover();
    if (!client.serverMetadata().revocation_endpoint) return;
    await openid.tokenRevocation(client, refreshToken ?? accessToken);
  }
}
