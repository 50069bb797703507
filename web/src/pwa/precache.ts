/** One build of the app. Paths are relative to the page. */
export interface Release {
  readonly version: string;
  /** The script that this release's page loads. */
  readonly entry: string;
  readonly files: readonly string[];
}

/** Few enough to leave connections free for the page. */
const PARALLEL_DOWNLOADS = 4;
/** Several copies of Sealwax can share an origin, each under its own path. */
const PREFIX = `sealwax-app ${new URL('./', location.href).pathname} `;

async function download(path: string): Promise<Response> {
  const response = await fetch(path, { redirect: 'error' });
  if (!response.ok) throw new Error(`${path} was answered with status ${response.status}.`);
  return response;
}

/** Keeps whole responses, since a worker obeys the security policy in its own script's headers. */
export async function precache({ version, entry, files }: Release): Promise<void> {
  const page = await download('./');
  // A proxy's sign-in form, or the page of another release, would be served from then on.
  if (!(await page.clone().text()).includes(entry))
    throw new Error('The page does not belong to this release.');
  const cache = await caches.open(PREFIX + version);
  const remaining = files.values();
  const work = async (): Promise<void> => {
    for (const path of remaining) await cache.put(path, await download(path));
  };
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  await cache.put('./', page);
}

/** Names under assets/ hold a hash of their content, so an older tab finds its own in any release. */
export async function cached(path: string, { version }: Release): Promise<Response | undefined> {
  const where = path.startsWith('assets/') ? {} : { cacheName: PREFIX + version };
  return caches.match(path, { ...where, ignoreVary: true }).catch(() => undefined);
}

export async function dropOtherReleases({ version }: Release): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== PREFIX + version) await caches.delete(name);
}
