import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { AuthMode } from '@sealwax/shared/protocol/status';
import type { SmtpServer } from '../smtp/server';
import { readConfigFile } from './config-file';
import { OPTION_NAMES, variableOf, type OptionValues } from './options';
import { readRunningConfig, type RunningConfig } from './running';
import { readServers } from './servers';
import { StartupError } from './startup-error';

export interface Config extends RunningConfig {
  /** The default first. Empty means the catcher. */
  readonly servers: readonly SmtpServer[];
  readonly auth: AuthMode;
  readonly token: string | null;
  readonly secret: string | null;
  readonly dataDir: string;
  /** Its path ends in a slash. */
  readonly publicUrl: URL | null;
  /** Where the app is served, with no closing slash: empty at the root, else such as `/mail`. */
  readonly basePath: string;
  readonly sizeLimit: number;
}

function parseSize(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([kmg]?)b?$/i.exec(text) ?? [];
  const bytes = Math.round(
    Number(amount) * 1000 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase()),
  );
  if (bytes > 0) return bytes;
  throw new StartupError(`SEALWAX_SIZE_LIMIT must be a size such as 25MB, not "${text}".`);
}

function parsePublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : null;
  const path = url?.pathname.replace(/\/+$/, '') ?? '';
  const isPlain = url?.href === `${url?.origin}${url?.pathname}` && /^(?:\/[\w.~-]+)*$/.test(path);
  if (url && isPlain && /^https?:$/.test(url.protocol)) return new URL(`${url.origin}${path}/`);
  throw new StartupError(
    'SEALWAX_PUBLIC_URL must look like https://mail.example.org or https://example.org/mail, with only letters, digits and . _ ~ - in its path.',
  );
}

function chooseAuth(asked: string | undefined, servers: readonly SmtpServer[]): AuthMode {
  const ownAccounts = servers.some(({ account }) => account === 'user');
  if (asked === undefined) {
    if (servers.length === 0) return 'none';
    return ownAccounts ? 'smtp' : 'token';
  }
  if (asked === 'token' || (asked === 'smtp' && ownAccounts)) return asked;
  if (asked === 'smtp') {
    throw new StartupError('SEALWAX_AUTH=smtp needs a server to sign in to. Set SEALWAX_SMTP_URL.');
  }
  throw new StartupError(
    `SEALWAX_AUTH must be smtp or token; this version has no "${asked}" sign-in.`,
  );
}

/** A flag wins over a variable, and a variable over the file. An empty value counts as unset. */
export function loadConfig(flags: OptionValues, environment: NodeJS.ProcessEnv): Config {
  const given: OptionValues = {};
  for (const name of OPTION_NAMES) {
    const value = flags[name]?.trim() || environment[variableOf(name)]?.trim();
    if (value) given[name] = value;
  }
  const values = { ...(given.config ? readConfigFile(given.config) : {}), ...given };
  const publicUrl = values.publicUrl ? parsePublicUrl(values.publicUrl) : null;
  const servers = readServers(values, environment, given);
  const dataHome = environment.XDG_DATA_HOME || join(homedir(), '.local', 'share');
  return {
    ...readRunningConfig(values),
    servers,
    auth: chooseAuth(values.auth?.toLowerCase(), servers),
    token: values.token ?? null,
    secret: values.secret ?? null,
    dataDir: resolve(values.dataDir ?? join(dataHome, 'sealwax')),
    publicUrl,
    basePath: publicUrl?.pathname.slice(0, -1) ?? '',
    sizeLimit: values.sizeLimit ? parseSize(values.sizeLimit) : LIMITS.messageBytes,
  };
}
