import { newId } from '../storage/new-id';

/** Holds a shared form between the service worker, which receives it, and the page. */
const STORE = 'sealwax-shares-1';
const KEPT_MILLISECONDS = 24 * 60 * 60 * 1000;

/** Sends the browser on to the page. With nothing stored under the id, the page says so. */
export async function keepShare(request: Request): Promise<Response> {
  const id = `${Date.now()}-${newId()}`;
  try {
    const form = new Response(await request.formData());
    await (await caches.open(STORE)).put(`share?${id}`, form);
  } catch (error) {
    console.error(error);
  }
  return Response.redirect(new URL(`./#share=${id}`, location.href), 303);
}

export async function readShare(id: string): Promise<FormData | undefined> {
  return (await caches.match(`share?${id}`, { cacheName: STORE }))?.formData();
}

export async function dropShare(id: string): Promise<void> {
  await (await caches.open(STORE)).delete(`share?${id}`);
}

export async function dropUnclaimedShares(): Promise<void> {
  if (!(await caches.has(STORE))) return;
  const store = await caches.open(STORE);
  for (const request of await store.keys()) {
    const sharedAt = Number.parseInt(new URL(request.url).search.slice(1));
    if (Date.now() - sharedAt > KEPT_MILLISECONDS) await store.delete(request);
  }
}
