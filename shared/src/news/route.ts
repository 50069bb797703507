import { parseAddressList } from '../address/parse-list';
import type { Settings } from '../settings/schema';

export type NewsRoute =
  | { readonly kind: 'gateway'; readonly address: string }
  | { readonly kind: 'file' }
  | { readonly kind: 'none'; readonly reason: string };

export function newsRouteOf({ newsRoute, newsGateway }: Settings): NewsRoute {
  if (newsRoute === 'file') return { kind: 'file' };
  const [entry, another] = parseAddressList(newsGateway);
  if (entry?.kind === 'mailbox' && !another) {
    return { kind: 'gateway', address: entry.mailbox.address };
  }
  const reason = entry
    ? `The gateway “${newsGateway}” must be one mail address. Correct it under News in Settings.`
    : 'To post news, enter a gateway address under News in Settings, or choose there to save articles as files.';
  return { kind: 'none', reason };
}
