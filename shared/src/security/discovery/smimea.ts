import {
  AUTHENTIC_DATA,
  decode,
  encode,
  RECURSION_DESIRED,
  TRUNCATED_RESPONSE,
  type Packet,
  type RecordType,
} from '@dnsquery/dns-packet';
import { toBase64url } from '@exodus/bytes/base64.js';
import { toHex } from '@exodus/bytes/hex.js';
import { splitAddress } from '../../address/addr-spec';
import { failed, failureOf, none, type Answer } from './answer';
import type { Fetcher } from './exchange';

/** The packet library has no name for type 53, and gives its data as bytes. */
const SMIMEA = 'UNKNOWN_53' as RecordType;
const RESPONSE_CODE = 0xf;
const [NO_ERROR, SERVER_FAILURE, NO_SUCH_NAME] = [0, 2, 3];
/** PKIX-EE and DANE-EE (RFC 7218). The other usages name an authority. */
const END_ENTITY_USAGES = [1, 3];
const LONGEST_NAME = 253;

/** RFC 8162 section 3. Section 4 forbids changing the local part's case. */
export async function smimeaName(address: string): Promise<string> {
  const { local, domain } = splitAddress(address);
  const unquoted = local.startsWith('"') ? local.slice(1, -1).replace(/\\(.)/g, '$1') : local;
  const bytes = new TextEncoder().encode(unquoted.normalize());
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return `${toHex(digest.subarray(0, 28))}._smimecert.${domain.toLowerCase()}`;
}

/** RFC 8484 section 4.1. The AD bit asks whether the answer was validated (RFC 6840 section 5.7). */
function queryUrl(resolver: URL, name: string): string {
  const flags = RECURSION_DESIRED | AUTHENTIC_DATA;
  const query = encode({ type: 'query', id: 0, flags, questions: [{ type: SMIMEA, name }] });
  // Providers publish their address as a URI template.
  const url = new URL(resolver.href.replace(/%7B\?dns(?:\}|%7D)$/, ''));
  if (url.pathname === '/') url.pathname = '/dns-query';
  url.searchParams.set('dns', toBase64url(query));
  return url.href;
}

function responseTo(name: string, bytes: Uint8Array): Packet | undefined {
  try {
    const packet = decode(bytes);
    const asked = packet.questions?.[0]?.name.toLowerCase();
    return packet.type === 'response' && asked === name ? packet : undefined;
  } catch {
    return undefined;
  }
}

function readPacket({ flags = 0, answers = [] }: Packet, host: string): Answer {
  const code = flags & RESPONSE_CODE;
  if (code === SERVER_FAILURE) {
    return failed(`${host} got no answer from the domain, or one that failed its DNSSEC check.`);
  }
  if (code !== NO_ERROR && code !== NO_SUCH_NAME) {
    return failed(`${host} refused the question (DNS code ${code}).`);
  }
  if (flags & TRUNCATED_RESPONSE) return failed(`${host} sent only a part of its answer.`);
  const records = answers.flatMap((record) =>
    record.type === SMIMEA && 'data' in record && record.data instanceof Uint8Array
      ? [record.data]
      : [],
  );
  if (records.length === 0) return none('The domain publishes no certificate for this address.');
  // RFC 6698 section 2.1: selector 0 with matching type 0 is a whole certificate.
  const files = records
    .filter(([usage = 0, selector, matching]) => {
      return END_ENTITY_USAGES.includes(usage) && selector === 0 && matching === 0;
    })
    .map((record) => record.slice(3));
  return files.length > 0
    ? { kind: 'files', files, dnssec: (flags & AUTHENTIC_DATA) !== 0 }
    : none('The domain publishes only a digest, a bare key or an authority, not the certificate.');
}

export async function askDns(address: string, resolver: URL, fetcher: Fetcher): Promise<Answer> {
  const name = await smimeaName(address);
  if (name.length > LONGEST_NAME) return none('The domain is too long to publish certificates.');
  const url = queryUrl(resolver, name);
  const response = await fetcher({ url, accept: 'application/dns-message' });
  if (response.kind !== 'answer' || response.status !== 200) {
    return failureOf(response, resolver.host);
  }
  const packet = responseTo(name, response.body);
  return packet
    ? readPacket(packet, resolver.host)
    : failed(`${resolver.host} did not send a DNS answer to this question.`);
}
