/** Every setting. Its variable, its flag, its key in the file and `--help` all come from here. */
export const OPTIONS = {
  host: 'Address to listen on (default 127.0.0.1)',
  port: 'Port to listen on (default 8025; 0 picks a free one)',
  smtpUrl: 'smtps://host for TLS, smtp://host for STARTTLS (unset: mail is caught)',
  servers: 'Several named SMTP servers, as a JSON list (see docs/servers.md)',
  authinfo: 'An .authinfo or .netrc file with the accounts that the relay uses',
  auth: 'Sign-in: smtp, or token (the default when the URL holds a password)',
  token: 'The token for token sign-in (default: made and kept in the data folder)',
  dataDir: 'Folder for the ledger and secrets (default ~/.local/share/sealwax)',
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
