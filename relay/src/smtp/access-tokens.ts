import * as schema from 'valibot';
import { SmtpFailure } from './failure';
import type { OAuth2Account } from './server';

const PATIENCE_MILLISECONDS = 20_000;
const MARGIN_SECONDS = 60;
const ASSUMED_SECONDS = 3600;

const granted = schema.object({
  access_token: schema.pipe(schema.string(), schema.regex(/^[!-~]+$/)),
  expires_in: schema.optional(schema.union([schema.number(), schema.string()])),
  refresh_token: schema.nullish(schema.string()),
});
/** Only the code is shown: the description may quote a secret. */
const denied = schema.object({ error: schema.pipe(schema.string(), schema.regex(/^\w{1,40}$/)) });

/** The access tokens of one account that the relay holds, each used until it nears its end. */
export class AccessTokens {
  private latest: { readonly token: string; readonly goodUntil: number } | null = null;
  private fetching: Promise<string> | null = null;
  private refreshToken: string | undefined;

  constructor(private readonly account: OAuth2Account) {
    this.refreshToken = account.refreshToken;
  }

  /** `rejected` is a token that the SMTP server has just turned down. */
  async get(rejected?: string): Promise<string> {
    const { latest } = this;
    if (latest && latest.token !== rejected && Date.now() < latest.goodUntil) return latest.token;
    // One request at a time, since a provider may take each refresh token only once.
    return (this.fetching ??= this.fetchToken().finally(() => (this.fetching = null)));
  }

  private async fetchToken(): Promise<string> {
    const { tokenUrl, clientId, clientSecret, scope } = this.account;
    const { refreshToken } = this;
    const provider = `The OAuth provider at ${new URL(tokenUrl).host}`;
    const response = await fetch(tokenUrl, {
      method: 'POST',
      redirect: 'error',
      signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
      body: new URLSearchParams({
        grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
        client_id: clientId,
        ...(refreshToken && { refresh_token: refreshToken }),
        ...(clientSecret && { client_secret: clientSecret }),
        ...(scope && { scope }),
      }),
    }).catch(() => {
      throw new SmtpFailure('login', 0, `${provider} could not be reached. Check oauth2.tokenUrl.`);
    });
    const body: unknown = await response.json().catch(() => null);
    if (!response.ok || !schema.is(granted, body)) {
      const cause = schema.is(denied, body) ? body.error : `HTTP ${response.status}`;
      const permanent = response.status < 500 && response.status !== 429;
      const fix = permanent
        ? " Check the server's oauth2 settings; a refresh token can expire or be revoked."
        : '';
      throw new SmtpFailure(
        'login',
        0,
        `${provider} gave no access token (${cause}).${fix}`,
        permanent,
      );
    }
    const seconds = Number(body.expires_in ?? ASSUMED_SECONDS) - MARGIN_SECONDS;
    this.latest = { token: body.access_token, goodUntil: Date.now() + seconds * 1000 };
    if (refreshToken && body.refresh_token) this.refreshToken = body.refresh_token;
    return body.access_token;
  }
}
