import { expect, test } from 'vitest';
import { loadConfig } from '../config/config';
import { noticesOf } from './notices';

const smtpUrl = 'smtps://mail.example.org';
const oidc = {
  auth: 'oidc',
  publicUrl: 'https://write.example.org',
  oidcIssuer: 'https://id.example.org',
  oidcClientId: 'sealwax',
};

test.each([
  [{}, /^There is no sign-in/],
  [{ smtpUrl, allowedUsers: 'example.org' }, /ALLOWED_USERS has "example.org".*\*@example.org/],
  [{ smtpUrl, policy: '[{"users": "example.org"}]' }, /POLICY has "example.org"/],
  [{ smtpUrl, allowedUsers: 'group:staff' }, /matches nobody/],
  [{ smtpUrl, allowedUsers: '[]' }, /nobody can sign in/],
  [{ ...oidc, allowedUsers: 'ada' }, /matches nobody/],
  [{ smtpUrl, allowedUsers: 'ada, @example.org, *' }, /^$/],
  [{ ...oidc, allowedUsers: 'group:staff.all' }, /^$/],
])('%j starts with the notice %s', (flags, words) => {
  expect(noticesOf(loadConfig(flags, {})).join('\n')).toMatch(words);
});

test('a foreign variable is named, without its value', () => {
  expect(noticesOf(loadConfig({ smtpUrl }, { SEALWAX_SERVICE_HOST: '10.0.0.1' }))).toEqual([
    "Warning: Ignored, as no setting of the relay's: SEALWAX_SERVICE_HOST. See sealwax --help.",
  ]);
});
