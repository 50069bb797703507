import { dirname, resolve } from 'node:path';
import * as schema from 'valibot';
import type { SmtpServer } from '../smtp/server';
import { findEntry, parseAuthinfo, type AuthinfoEntry } from './authinfo';
import type { OptionValues } from './options';
import { readAccount, type AccountContext } from './server-account';
import { readSecureContext } from './server-certificates';
import { mechanism, parseServerList, type ServerEntry } from './server-list';
import { readSettingFile, resolvePath } from './setting-file';
import { parseSmtpUrl, type SmtpUrl } from './smtp-url';
import { StartupError } from './startup-error';

/** A server as it was written down, before its files are read. */
interface Described {
  readonly entry: ServerEntry;
  readonly url: SmtpUrl;
  readonly place: string;
  readonly urlSetting: string;
}

function describe(entry: ServerEntry, place: string, urlSetting = place): Described {
  const url = parseSmtpUrl(entry.url, urlSetting);
  for (const key of ['username', 'password'] as const) {
    if (url[key] && entry[key]) throw new StartupError(`${place}.${key} is also given in its url.`);
  }
  const { username = entry.username, password = entry.password } = url;
  return { entry: { ...entry, username, password }, url, place, urlSetting };
}

/** A bare host means what it does in Emacs: port 25, and STARTTLS if it is offered. */
function urlOfSmtpServer(text: string): string {
  if (text.includes('://')) return text;
  return `smtp://${text}${/:\d+$/.test(text) ? '' : ':25'}?tls=opportunistic`;
}

function describeAll(
  values: OptionValues,
  given: OptionValues,
  fallback: string | undefined,
): Described[] {
  const { servers, smtpUrl } = given.servers || given.smtpUrl ? given : values;
  if (servers && smtpUrl) {
    throw new StartupError(
      'Both SEALWAX_SMTP_URL and servers are set. Move the URL into the list.',
    );
  }
  if (servers) {
    return parseServerList(servers).map((entry, index) =>
      describe(entry, `servers[${index}]`, `servers[${index}].url`),
    );
  }
  const only = { name: 'default', label: 'Default' };
  if (smtpUrl) return [describe({ ...only, url: smtpUrl }, 'SEALWAX_SMTP_URL')];
  return fallback ? [describe({ ...only, url: urlOfSmtpServer(fallback) }, 'SMTPSERVER')] : [];
}

function readAuthinfo(path: string): AuthinfoEntry[] {
  if (/\.(?:gpg|asc)$/i.test(path)) {
    throw new StartupError(
      `SEALWAX_AUTHINFO: ${path} is encrypted. Give the relay a plain copy that only it can read.`,
    );
  }
  const { entries, fault } = parseAuthinfo(readSettingFile('SEALWAX_AUTHINFO', path));
  if (fault) throw new StartupError(`SEALWAX_AUTHINFO: ${path} ${fault}.`);
  return entries;
}

/** What a server's own settings say wins over the file. */
function withAuthinfo(entry: ServerEntry, found: AuthinfoEntry, path: string): ServerEntry {
  const forced = schema.safeParse(schema.optional(mechanism), found['smtp-auth']);
  if (!forced.success)
    throw new StartupError(`SEALWAX_AUTHINFO: smtp-auth in ${path} ${forced.issues[0].message}.`);
  const file = (name: string | undefined): string | undefined =>
    name && resolvePath(dirname(path), name);
  const wantsAccount =
    (entry.account ?? 'relay') === 'relay' &&
    !entry.password &&
    !entry.passwordFile &&
    !entry.oauth2;
  return {
    ...entry,
    ...(!entry.certFile && found.cert && { certFile: file(found.cert), keyFile: file(found.key) }),
    ...(wantsAccount && {
      username: entry.username ?? found.login,
      password: found.password,
      mechanism: entry.mechanism ?? forced.output,
    }),
  };
}

function applyAuthinfo(servers: readonly Described[], path: string): Described[] {
  const entries = readAuthinfo(path);
  const completed = servers.map((server) => {
    const found = findEntry(entries, { ...server.url, username: server.entry.username });
    return found ? { ...server, entry: withAuthinfo(server.entry, found, path) } : server;
  });
  if (completed.some((server, index) => server !== servers[index])) return completed;
  const wanted = servers.map(({ url }) => `"machine ${url.host} port ${url.port}"`).join(' or ');
  throw new StartupError(
    wanted
      ? `SEALWAX_AUTHINFO: ${path} has no entry for ${wanted}.`
      : 'SEALWAX_AUTHINFO is set, but no server is. Set SEALWAX_SMTP_URL.',
  );
}

function toServer({ entry, url, urlSetting }: Described, context: AccountContext): SmtpServer {
  const {
    name,
    label = name,
    mechanism,
    ehloName,
    recipientDomain,
    envelopeFrom,
    timeouts,
  } = entry;
  const { host, port, tls } = url;
  const { place, path } = context;
  const files = {
    caFile: path(entry.caFile),
    certFile: path(entry.certFile),
    keyFile: path(entry.keyFile),
  };
  const secureContext = readSecureContext(place, files);
  if (secureContext && tls === 'none') {
    throw new StartupError(`${place} has a certificate file, which ?tls=none would leave unused.`);
  }
  return {
    ...{ name, label, host, port, tls, urlSetting, secureContext },
    ...{ mechanism, ehloName, recipientDomain, envelopeFrom, timeouts },
    ...readAccount(entry, context),
    allowUnencryptedAuth: entry.allowUnencryptedAuth ?? tls === 'none',
  };
}

/** `given` holds the values that came from flags and variables, not from the config file. */
export function readServers(
  values: OptionValues,
  environment: NodeJS.ProcessEnv,
  given: OptionValues,
): SmtpServer[] {
  const folderOf = (name: 'servers' | 'authinfo'): string =>
    given[name] || !given.config ? resolve() : dirname(resolve(given.config));
  let servers = describeAll(values, given, environment.SMTPSERVER?.trim());
  if (values.authinfo)
    servers = applyAuthinfo(servers, resolvePath(folderOf('authinfo'), values.authinfo));
  return servers.map((server) =>
    toServer(server, {
      place: server.place,
      signIn: values.auth?.toLowerCase(),
      isOnlyServer: servers.length === 1,
      path: (file) => file && resolvePath(folderOf('servers'), file),
    }),
  );
}
