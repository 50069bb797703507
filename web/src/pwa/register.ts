import { currentSession } from '../compose/open-draft.svelte';
import { offers } from './offers.svelte';
import { dropUnclaimedShares } from './share-store';
import type { WorkerRequest } from './worker-scope';

/** An installed app can stay open for weeks, and browsers look for updates only on a start. */
const UPDATE_CHECK_MILLISECONDS = 60 * 60 * 1000;

function tell(worker: ServiceWorker | null, request: WorkerRequest): void {
  worker?.postMessage(request);
}

async function update({ waiting }: ServiceWorkerRegistration): Promise<void> {
  if (waiting) {
    tell(waiting, 'take-over');
    await new Promise((resolve) => waiting.addEventListener('statechange', resolve));
  }
  const session = currentSession();
  await session?.settle();
  if (session?.autosave.state === 'failed')
    throw new Error('This draft is not saved. Send or download it, then update.');
  location.reload();
}

function offerUpdates(registration: ServiceWorkerRegistration): void {
  const offer = (): void => {
    if (registration.waiting && registration.active) offers.update = () => update(registration);
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}

/** Without a service worker (plain HTTP, some private windows) the app works, but only online. */
export async function registerServiceWorker(): Promise<void> {
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  const register = (): Promise<ServiceWorkerRegistration | undefined> =>
    navigator.serviceWorker.register('service-worker.js').catch(() => undefined);
  const refresh = async (): Promise<void> => {
    // A first download that was cut off leaves no registration behind.
    const registration = await register();
    if (!registration) return;
    offerUpdates(registration);
    await registration.update().catch(() => undefined);
  };
  addEventListener('online', refresh);
  setInterval(refresh, UPDATE_CHECK_MILLISECONDS);
  tell(navigator.serviceWorker.controller, 'tidy');
  await refresh();
  await dropUnclaimedShares().catch(() => undefined);
}
