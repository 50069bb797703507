import { splitAddress } from '../../address/addr-spec';
import type { Settings } from '../../settings/schema';
import type { KeyRecord } from '../key-record';
import { failed, type Answer } from './answer';
import type { Fetcher } from './exchange';
import { askKeyserver } from './keyserver';
import { serverUrl } from './server-url';
import { askWkd } from './wkd';

export interface LookupSource {
  readonly name: 'wkd' | 'keyserver' | 'dns';
  readonly title: string;
  readonly kind: KeyRecord['kind'];
  /** Who learns of the look-up. */
  readonly host: string;
  /** The address has its domain in ASCII. */
  ask(address: string, fetcher: Fetcher): Promise<Answer>;
}

/** Not a literal, a bare host, or a name that a URL would read as an IP address. */
function isPublicName(domain: string): boolean {
  return domain.includes('.') && /\.(?!localhost$)[a-z][a-z\d-]*$/i.test(domain);
}

function configured(
  written: string,
  source: Pick<LookupSource, 'name' | 'title' | 'kind'>,
  ask: (address: string, server: URL, fetcher: Fetcher) => Promise<Answer>,
): LookupSource[] {
  if (written.trim() === '') return [];
  const server = serverUrl(written);
  const fault = failed('Its address in Settings must be an https address with no password.');
  return [
    {
      ...source,
      host: server?.host ?? '',
      ask: async (address, fetcher) => (server ? ask(address, server, fetcher) : fault),
    },
  ];
}

/** Where a key for the address can be asked for. Only its own domain needs no setting. */
export function lookupSources(
  address: string,
  { keyserver, keyserverProtocol, dnsResolver }: Settings,
  kind?: KeyRecord['kind'],
): LookupSource[] {
  const host = splitAddress(address).domain.toLowerCase();
  const directory: LookupSource[] = isPublicName(host)
    ? [{ name: 'wkd', title: 'Web Key Directory', kind: 'openpgp', host, ask: askWkd }]
    : [];
  return [
    ...directory,
    ...configured(
      keyserver,
      { name: 'keyserver', title: 'Keyserver', kind: 'openpgp' },
      (wanted, server, fetcher) => askKeyserver(wanted, server, keyserverProtocol, fetcher),
    ),
    ...configured(dnsResolver, { name: 'dns', title: 'DNS', kind: 'x509' }, async (...question) =>
      (await import('./smimea')).askDns(...question),
    ),
  ].filter((source) => kind === undefined || source.kind === kind);
}
