import { domainToASCII } from 'node:url';
import type { SmtpServer, TlsMode } from '../smtp/server';
import { StartupError } from './startup-error';

/** Never quotes the URL, which may hold a password. */
function fault(problem: string): StartupError {
  return new StartupError(`SEALWAX_SMTP_URL ${problem}`);
}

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

export function parseSmtpUrl(
  text: string,
): Pick<SmtpServer, 'host' | 'port' | 'tls' | 'credentials'> {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || url.hash || url.pathname.length > 1) {
    throw fault(
      'must look like smtps://host or smtp://user:password@host:587. Percent-encode any / ? # or % in the password.',
    );
  }
  if (!url.username !== !url.password) throw fault('needs both a user and a password, or neither.');
  const tls = tlsModeOf(url);
  const host = decodePart(url.hostname);
  return {
    host: host.startsWith('[') ? host.slice(1, -1) : domainToASCII(host) || host,
    port: Number(url.port || (tls === 'implicit' ? 465 : 587)),
    tls,
    credentials: url.username
      ? { username: decodePart(url.username), password: decodePart(url.password) }
      : null,
  };
}
