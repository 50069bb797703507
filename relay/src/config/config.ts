import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { SmtpServer } from '../smtp/server';
import { throwAsWritten, type FileKeys } from './as-written';
import { readConfigFile } from './config-file';
import { OPTION_NAMES, type OptionValues } from './options';
import { readRunningConfig, type RunningConfig } from './running';
import { readServers } from './servers';
import { readSignIn, type SignInConfig } from './sign-in';
import { StartupError } from './startup-error';
import { refuseUnsafe } from './unsafe';
import { readVariables } from './variables';

export interface Config extends RunningConfig, SignInConfig {
  /** The default first. Empty means the catcher. */
  readonly servers: readonly SmtpServer[];
  readonly token: string | null;
  readonly secret: string | null;
  readonly dataDir: string;
  readonly teamDir: string | null;
  /** Its path ends in a slash. */
  readonly publicUrl: URL | null;
  /** Where the app is served, with no closing slash: empty at the root, else such as `/mail`. */
  readonly basePath: string;
  readonly sizeLimit: number;
  readonly file: FileKeys;
  /** Those that start with SEALWAX_ and are no setting. */
  readonly ignoredVariables: readonly string[];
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

function readSettings(
  values: OptionValues,
  given: OptionValues,
  environment: NodeJS.ProcessEnv,
): Omit<Config, 'file' | 'ignoredVariables'> {
  const publicUrl = values.publicUrl ? parsePublicUrl(values.publicUrl) : null;
  const servers = readServers(values, environment, given);
  const dataHome = environment.XDG_DATA_HOME || join(homedir(), '.local', 'share');
  return {
    ...readRunningConfig(values),
    servers,
    ...readSignIn(values, servers, publicUrl),
    token: values.token ?? null,
    secret: values.secret ?? null,
    dataDir: resolve(values.dataDir ?? join(dataHome, 'sealwax')),
    teamDir: values.teamDir ? resolve(values.teamDir) : null,
    publicUrl,
    basePath: publicUrl?.pathname.slice(0, -1) ?? '',
    sizeLimit: values.sizeLimit ? parseSize(values.sizeLimit) : LIMITS.messageBytes,
  };
}

/** A flag wins over a variable, and a variable over the file. An empty value counts as unset. */
export function loadConfig(flags: OptionValues, environment: NodeJS.ProcessEnv): Config {
  const { values: given, ignored: ignoredVariables } = readVariables(environment);
  for (const name of OPTION_NAMES) {
    const value = flags[name]?.trim();
    if (value) given[name] = value;
  }
  const filed = given.config ? readConfigFile(given.config) : {};
  const keys = OPTION_NAMES.filter((name) => filed[name] && !given[name]);
  const file = { path: given.config ?? '', keys };
  try {
    const settings = readSettings({ ...filed, ...given }, given, environment);
    const config = { ...settings, file, ignoredVariables };
    refuseUnsafe(config);
    return config;
  } catch (error) {
    throwAsWritten(error, file);
  }
}
