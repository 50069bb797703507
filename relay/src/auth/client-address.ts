import type { IncomingMessage } from 'node:http';
import { isIP, isIPv6, type BlockList } from 'node:net';

export function isTrustedProxy(proxies: BlockList | null, address = ''): boolean {
  if (!proxies || !isIP(address)) return false;
  return proxies.check(address, isIPv6(address) ? 'ipv6' : 'ipv4');
}

/** The nearest hop that is no trusted proxy. What X-Forwarded-For says beyond it is its own word. */
export function clientAddress(incoming: IncomingMessage, proxies: BlockList | null): string {
  const hops = String(incoming.headers['x-forwarded-for'] ?? '').split(',');
  let address = incoming.socket.remoteAddress ?? '';
  while (isTrustedProxy(proxies, address)) {
    const hop = hops.pop()?.trim() ?? '';
    if (!isIP(hop)) break;
    address = hop;
  }
  return address.replace(/^::ffff:(?=\d+\.)/i, '');
}

/** One subscriber has a whole /64 of IPv6 addresses (RFC 6177). */
export function networkOf(address: string): string {
  if (!isIPv6(address)) return address;
  const [start = [], end = []] = address.split('::').map((half) => half.match(/[^:]+/g) ?? []);
  const groups = [...start, ...Array<string>(8 - start.length - end.length).fill('0'), ...end];
  const prefix = groups.slice(0, 4).map((group) => parseInt(group, 16).toString(16));
  return `${prefix.join(':')}::/64`;
}
