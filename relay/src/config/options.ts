/** Every setting. Its variable, its flag, its key in the file and `--help` all come from here. */
export const OPTIONS = {
  host: 'Address to listen on (default 127.0.0.1)',
  port: 'Port to listen on (default 8025; 0 picks a free one)',
  smtpUrl: 'smtps://host for TLS, smtp://host for STARTTLS (unset: mail is caught)',
  servers: 'Several named SMTP servers, as a JSON list (see docs/servers.md)',
  authinfo: 'An .authinfo or .netrc file with the accounts that the relay uses',
  auth: 'Sign-in: smtp, token (the default with a held password or a public catcher), oidc or proxy',
  token: 'The token for token sign-in (default: made and kept in the data folder)',
  signInLifetime: 'How long a sign-in lasts, such as 30m or 12h (default 7d, or 12h with oidc)',
  allowedUsers: 'Who may sign in: addresses, *@example.org or group:NAME, between commas',
  policy: 'A JSON list of rules that say who may send as which address',
  oidcIssuer: 'For oidc sign-in: the address of the OpenID provider',
  oidcClientId: 'The name that the provider knows this relay by',
  oidcClientSecret: 'Its secret (unset: a public client)',
  oidcScope: 'Scopes to ask for (default: openid email profile)',
  oidcParameters: 'More parameters for the provider, such as access_type=offline&prompt=consent',
  trustedProxies: 'Addresses or ranges of the proxies in front, between commas',
  proxyHeader: 'For proxy sign-in: the header that names the user (default X-Forwarded-Email)',
  proxySignOutUrl: 'For proxy sign-in: where Sign out leads',
  dataDir: 'Folder for the ledger and secrets (default ~/.local/share/sealwax)',
  teamDir: 'A folder of templates, contacts, keys, identities and settings for every user',
  config: 'A JSON file of these settings',
  publicUrl: 'The address that people open, if it has a host name or a proxy in front',
  secret: 'Seals sign-in cookies (default: made and kept in the data folder)',
  redisUrl: 'Redis or Valkey, through which replicas share the ledger and limits',
  rateLimit: 'Messages an hour for each user (default 500; 0 turns off this and the next two)',
  recipientLimit: 'Recipients an hour for each user (default 10 a message, at least 5000)',
  uploadLimit: 'Uploads at once for each user (default 8; 0 for no limit)',
  sizeLimit: 'Largest message, in bytes or such as 25MB (default 50MB)',
  stallSeconds: 'How long an upload may stall before it is dropped (default 120)',
  shutdownSeconds: 'How long a shutdown waits for submissions (default 25)',
  logLevel: 'info (default), warn or error; audit lines are always written',
  metricsPort: 'Port for Prometheus metrics (unset: no metrics)',
  metricsHost: 'Address that the metrics listen on (default 127.0.0.1)',
} as const;

export type OptionName = keyof typeof OPTIONS;
export type OptionValues = Partial<Record<OptionName, string>>;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export function flagOf(name: OptionName): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function variableOf(name: OptionName): string {
  return `SEALWAX_${flagOf(name).replaceAll('-', '_').toUpperCase()}`;
}
