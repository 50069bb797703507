import { sendInBackground } from '../outbox/background';
import { cached, dropOtherReleases, precache, type Release } from './precache';
import { keepShare } from './share-store';
import type { WorkerScope } from './worker-scope';

declare const self: WorkerScope;
/** Filled in by the build. */
declare const RELEASE: Release;

const release = RELEASE;
const { scope } = self.registration;

async function cacheFirst(path: string, request: Request): Promise<Response> {
  return (await cached(path, release)) ?? fetch(request);
}

/** Undefined for all that is not the app's own, which the browser then fetches as usual. */
function answer(request: Request): Promise<Response> | undefined {
  if (!request.url.startsWith(scope)) return undefined;
  const { pathname, search } = new URL(request.url);
  const path = pathname.slice(new URL(scope).pathname.length);
  if (request.method === 'POST' && path === 'share') return keepShare(request);
  if (request.method !== 'GET') return undefined;
  if (path === '' || path === 'index.html') {
    // A query is meant for the server, such as a proxy that signs users in.
    if (search) return fetch(request).catch(() => cacheFirst('./', request));
    return cacheFirst('./', request);
  }
  const isOwn = path.startsWith('assets/') || release.files.includes(path);
  return isOwn ? cacheFirst(path, request) : undefined;
}

/** Another tab may still run an older release, and a newer one may be on its way in. */
async function tidy(): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (tabs.filter(({ url }) => url.startsWith(scope)).length <= 1 && !installing && !waiting)
    await dropOtherReleases(release);
}

self.addEventListener('install', (event) => event.waitUntil(precache(release)));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const response = answer(event.request);
  if (response) event.respondWith(response);
});
self.addEventListener('message', (event) => {
  event.waitUntil(event.data === 'take-over' ? self.skipWaiting() : tidy());
});
self.addEventListener('sync', (event) => {
  if (event.tag === 'outbox') event.waitUntil(sendInBackground());
});
