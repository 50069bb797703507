import { expect, test } from 'vitest';
import { loadConfig } from './config';

const smtpUrl = 'smtps://mail.example.org';
const publicUrl = 'https://example.org/mail';
const redisUrl = 'redis://127.0.0.1';
const oidc = {
  auth: 'oidc',
  publicUrl,
  oidcIssuer: 'https://id.example.org',
  oidcClientId: 'sealwax',
  allowedUsers: '*@example.org',
};

test.each([
  { smtpUrl, auth: 'token', token: 't', secret: 's' },
  { auth: 'token', token: 't', redisUrl },
  { host: '0.0.0.0' },
  { smtpUrl, host: '0.0.0.0', publicUrl },
  { smtpUrl, host: '0.0.0.0', publicUrl: 'http://localhost:8025' },
  { ...oidc, oidcIssuer: 'http://localhost:9000' },
  { auth: 'proxy', trustedProxies: '["10.0.0.0/24", "::1"]', redisUrl },
])('%j starts', (flags) => {
  expect(() => loadConfig(flags, {})).not.toThrow();
});

test.each([
  [{ smtpUrl, host: '0.0.0.0' }, /plain HTTP/],
  [{ publicUrl: 'http://mail.example.org' }, /unencrypted/],
  [{ publicUrl: 'http://127.0.0.1.example.org' }, /unencrypted/],
  [{ publicUrl, auth: 'token', token: 'short', secret: 'short' }, /SECRET could.*\n.*TOKEN could/],
  [{ publicUrl, secret: 'a'.repeat(40) }, /SECRET could be guessed/],
  [{ smtpUrl, redisUrl }, /same SEALWAX_SECRET/],
  [{ auth: 'token', redisUrl }, /same SEALWAX_TOKEN/],
  [{ auth: 'proxy' }, /needs SEALWAX_TRUSTED_PROXIES/],
  [{ auth: 'proxy', trustedProxies: '[]' }, /needs SEALWAX_TRUSTED_PROXIES/],
  [{ trustedProxies: '0.0.0.0/0' }, /every machine/],
  [{ trustedProxies: '::1, nginx' }, /"nginx"/],
  [{ ...oidc, oidcIssuer: 'http://id.example.org' }, /ISSUER is http/],
  [{ ...oidc, allowedUsers: '' }, /needs SEALWAX_ALLOWED_USERS/],
  [{ ...oidc, publicUrl: '' }, /needs SEALWAX_PUBLIC_URL/],
  [{ ...oidc, auth: '' }, /no effect unless SEALWAX_AUTH is oidc/],
  [{ signInLifetime: '12' }, /12h/],
  [{ policy: '{}' }, /list of rules/],
  [{ policy: '[{"users": "*", "form": []}]' }, /Rule 1.*"form"/],
  [{ policy: '[{"users": "*", "from": "example.org"}]' }, /"example.org", which is not/],
])('%j is refused with the cause', (flags, words) => {
  expect(() => loadConfig(flags, {})).toThrow(words);
});

test.each([
  [{}, 'none'],
  [{ host: '0.0.0.0' }, 'none'],
  [{ host: '0.0.0.0', publicUrl: 'http://localhost:8025' }, 'none'],
  [{ publicUrl: 'https://[::1]' }, 'none'],
  [{ publicUrl }, 'token'],
])('a catcher with %j has the sign-in %s', (flags, auth) => {
  expect(loadConfig(flags, {}).auth).toBe(auth);
});
