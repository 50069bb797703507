export type Release = () => void;

/**
 * Takes a lock that all tabs share, or gives undefined if another tab still holds it after
 * `patience` milliseconds. The browser releases it when the tab dies.
 */
export function tryLock(name: string, patience = 0): Promise<Release | undefined> {
  // Web Locks need a secure context; a page served over plain HTTP goes without.
  if (!('locks' in navigator)) return Promise.resolve(() => undefined);
  const options = patience > 0 ? { signal: AbortSignal.timeout(patience) } : { ifAvailable: true };
  return new Promise((resolve) => {
    navigator.locks
      .request(name, options, (lock) =>
        lock ? new Promise<void>((release) => resolve(release)) : resolve(undefined),
      )
      .catch(() => resolve(undefined));
  });
}
