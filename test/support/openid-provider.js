import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const CLIENT_SECRET = 'a secret for tests';
const LOGIN_PAGE = `<!doctype html><title>Provider</title>
<form method="post"><label>Account <input name="account"></label><button>Continue</button></form>`;

/** Any address signs in, with no password. Its local part says what the provider knows of it. */
function findAccount(_, email) {
  const claims = {
    sub: email,
    email,
    email_verified: !email.startsWith('unverified'),
    name: email.startsWith('ada') ? 'Ada Tester' : undefined,
    groups: email.startsWith('ada') ? ['support'] : [],
  };
  return { accountId: email, claims: () => claims };
}

async function interact(provider, request, response) {
  const { prompt, params, session } = await provider.interactionDetails(request, response);
  if (prompt.name === 'login' && request.method === 'GET')
    return response.setHeader('Content-Type', 'text/html').end(LOGIN_PAGE);
  const accountId = new URLSearchParams(await text(request)).get('account') ?? session.accountId;
  if (!accountId)
    return provider.interactionFinished(request, response, { error: 'access_denied' });
  const grant = new provider.Grant({ accountId, clientId: params.client_id });
  grant.addOIDCScope(params.scope);
  const result = { login: { accountId }, consent: { grantId: await grant.save() } };
  return provider.interactionFinished(request, response, result);
}

/**
 * A real OpenID provider that demands PKCE and rotates refresh tokens. It is at `localhost`, which
 * to a browser is another site than 127.0.0.1. `environment` configures a relay for it.
 */
export async function startOpenIdProvider(publicUrl, { tokenSeconds = 3600 } = {}) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://localhost:${server.address().port}`;
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'sealwax',
        client_secret: CLIENT_SECRET,
        redirect_uris: [`${publicUrl}/api/login/callback`],
        grant_types: ['authorization_code', 'refresh_token'],
        token_endpoint_auth_method: 'client_secret_post',
      },
    ],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['a key for tests'], long: { sameSite: 'lax' } },
    claims: { email: ['email', 'email_verified'], profile: ['name'], groups: ['groups'] },
    features: { devInteractions: { enabled: false }, revocation: { enabled: true } },
    pkce: { required: () => true },
    rotateRefreshToken: true,
    ttl: {
      ...{ Grant: 3600, IdToken: 3600, Interaction: 3600, RefreshToken: 3600, Session: 3600 },
      AccessToken: tokenSeconds,
    },
    findAccount,
  });
  const handle = provider.callback();
  server.on('request', (request, response) =>
    request.url.startsWith('/interaction/')
      ? interact(provider, request, response)
      : handle(request, response),
  );
  return {
    provider,
    environment: {
      SEALWAX_AUTH: 'oidc',
      SEALWAX_PUBLIC_URL: publicUrl,
      SEALWAX_OIDC_ISSUER: issuer,
      SEALWAX_OIDC_CLIENT_ID: 'sealwax',
      SEALWAX_OIDC_CLIENT_SECRET: CLIENT_SECRET,
      SEALWAX_ALLOWED_USERS: '*@example.org',
    },
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

/** Follows a sign-in as a browser would, up to the relay's callback, which `finish` then requests. */
export async function visitProvider(relay, account) {
  const jar = new Map();
  const cookies = () => [...jar.values()].join('; ');
  async function visit(url, { headers, ...options } = {}) {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { Cookie: cookies(), ...headers },
      ...options,
    });
    for (const line of response.headers.getSetCookie())
      jar.set(line.split('=')[0], line.split(';')[0]);
    return response.headers.get('Location');
  }
  let url = new URL(`${relay.url}/api/login`);
  while (!url.pathname.endsWith('/api/login/callback')) {
    const next =
      (await visit(url)) ??
      (await visit(url, { method: 'POST', body: new URLSearchParams({ account }) }));
    url = new URL(next, url);
  }
  return {
    parameters: url.searchParams,
    async finish(options) {
      const location = await visit(`${relay.url}/api/login/callback${url.search}`, options);
      return { location, headers: { Cookie: jar.get('sealwax') ?? '' } };
    },
  };
}
