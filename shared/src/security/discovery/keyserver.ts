import type { Settings } from '../../settings/schema';
import { readKeyResponse, type Answer } from './answer';
import type { Fetcher } from './exchange';

export function keyserverUrls(server: URL, address: string): { vks: URL; hkp: URL } {
  const folder = server.pathname.replace(/\/(?:pks\/lookup|vks\/v1)?\/?$/, '');
  const base = server.origin + folder;
  const search = encodeURIComponent(address);
  return {
    vks: new URL(`${base}/vks/v1/by-email/${search}`),
    hkp: new URL(`${base}/pks/lookup?op=get&options=mr&exact=on&search=${search}`),
  };
}

export async function askKeyserver(
  address: string,
  server: URL,
  protocol: Settings['keyserverProtocol'],
  fetcher: Fetcher,
): Promise<Answer> {
  const { vks, hkp } = keyserverUrls(server, address);
  const accept = 'application/pgp-keys, */*';
  if (protocol !== 'hkp') {
    const response = await fetcher({ url: vks.href, accept });
    const answer = readKeyResponse(response, vks);
    // A server with no VKS says "not found" too, and often without a CORS header.
    const mayLackVks = answer.kind === 'none' || response.kind === 'no-cors';
    if (protocol === 'vks' || !mayLackVks) return answer;
  }
  return readKeyResponse(await fetcher({ url: hkp.href, accept }), hkp);
}
