import { toBase32 } from '@exodus/bytes/base32.js';
import { splitAddress } from '../../address/addr-spec';
import { readKeyResponse, type Answer } from './answer';
import type { Fetcher } from './exchange';

const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const Z_BASE32 = 'ybndrfg8ejkmcpqxot1uwisza345h769';
const accept = 'application/octet-stream, */*';

/** Web Key Directory, draft-koch-openpgp-webkey-service section 3.1. The domain is in ASCII. */
export async function wkdUrls(address: string): Promise<{ advanced: URL; direct: URL }> {
  const { local, domain: written } = splitAddress(address);
  const domain = written.toLowerCase();
  // Only ASCII letters are mapped.
  const mapped = local.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(mapped));
  const hash = toBase32(new Uint8Array(digest)).replace(/./g, (digit) =>
    Z_BASE32.charAt(BASE32.indexOf(digit)),
  );
  const file = `hu/${hash}?l=${encodeURIComponent(local)}`;
  return {
    advanced: new URL(`https://openpgpkey.${domain}/.well-known/openpgpkey/${domain}/${file}`),
    direct: new URL(`https://${domain}/.well-known/openpgpkey/${file}`),
  };
}

/**
 * The direct form is for domains with no `openpgpkey` host. A browser cannot ask DNS for that, and
 * wildcard records make the host seem to exist, so it is tried unless that host is plainly ailing.
 */
export async function askWkd(address: string, fetcher: Fetcher): Promise<Answer> {
  const { advanced, direct } = await wkdUrls(address);
  const response = await fetcher({ url: advanced.href, accept });
  const first = readKeyResponse(response, advanced);
  const mayBeAbsent = first.kind === 'none' || ['unreachable', 'no-cors'].includes(response.kind);
  if (!mayBeAbsent) return first;
  const second = readKeyResponse(await fetcher({ url: direct.href, accept }), direct);
  return second.kind === 'files' || response.kind === 'unreachable' ? second : first;
}
