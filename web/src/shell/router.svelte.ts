export type Route =
  | 'write'
  | 'original'
  | 'open'
  | 'identities'
  | 'drafts'
  | 'outbox'
  | 'sent'
  | 'caught'
  | 'contacts'
  | 'rules'
  | 'templates'
  | 'keys'
  | 'settings';

function routeInAddress(): string {
  return /^#\/(\w+)/.exec(location.hash)?.[1] ?? 'write';
}

let route = $state(routeInAddress());
addEventListener('hashchange', () => (route = routeInAddress()));

/** Whatever the address says, which need not be a page that exists. */
export function currentRoute(): string {
  return route;
}

export function goTo(next: Route): void {
  if (next === route) return;
  route = next;
  location.hash = `/${next}`;
}
