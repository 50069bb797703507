import type { Page } from '@playwright/test';

/** Everything that the page's origin has stored, with Blobs and byte arrays as text. */
export function storedText(page: Page): Promise<string> {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => (request.onsuccess = () => resolve(request.result)));
    async function flatten(value: unknown): Promise<string> {
      if (value instanceof Blob) return `${(value as File).name} ${await value.text()}`;
      if (value instanceof ArrayBuffer || ArrayBuffer.isView(value))
        return new TextDecoder().decode(value as ArrayBuffer);
      if (typeof value !== 'object' || value === null) return String(value);
      return (await Promise.all(Object.entries(value).flat().map(flatten))).join(' ');
    }
    const all: unknown[] = [{ ...localStorage }, { ...sessionStorage }];
    for (const { name = '' } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      // A recipient's public key names them, whatever is written to them.
      for (const store of Array.from(database.objectStoreNames).filter(
        (other) => other !== 'keys',
      )) {
        all.push(await result(database.transaction(store).objectStore(store).getAll()));
      }
      database.close();
    }
    return flatten(all);
  });
}
