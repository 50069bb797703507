import { domainToASCII } from 'node:url';
import type { SmtpServer, TlsMode } from '../smtp/server';
import { StartupError } from './startup-error';

export interface SmtpUrl extends Pick<SmtpServer, 'host' | 'port' | 'tls'> {
  readonly username?: string;
  readonly password?: string;
}

/** `setting` names the URL in messages. They never quote it, since it may hold a password. */
export function parseSmtpUrl(text: string, setting: string): SmtpUrl {
  const fault = (problem: string): StartupError => new StartupError(`${setting} ${problem}`);

  function tlsModeOf(url: URL): TlsMode {
    if ([...url.searchParams.keys()].some((key) => key !== 'tls')) {
      throw fault('has a parameter other than "tls".');
    }
    const mode = url.searchParams.get('tls');
    if (url.protocol === 'smtps:') {
      if (mode === null) return 'implicit';
      throw fault('starts with smtps://, which always uses TLS. Remove ?tls= or use smtp://.');
    }
    if (mode === null) return 'required';
    if (mode === 'required' || mode === 'opportunistic' || mode === 'none') return mode;
    throw fault('may end in ?tls=opportunistic or ?tls=none, and no other value.');
  }

  function decodePart(part: string): string {
    try {
      return decodeURIComponent(part);
    } catch {
      throw fault('has a stray %. Write it as %25.');
    }
  }

  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.hash || url.pathname.length > 1) {
    throw fault(
      'must look like smtps://host or smtp://user:password@host:587. Percent-encode any / ? # or % in the password.',
    );
  }
  const tls = tlsModeOf(url);
  const host = decodePart(url.hostname);
  return {
    host: host.startsWith('[') ? host.slice(1, -1) : domainToASCII(host) || host,
    port: Number(url.port || (tls === 'implicit' ? 465 : 587)),
    tls,
    username: decodePart(url.username) || undefined,
    password: decodePart(url.password) || undefined,
  };
}
