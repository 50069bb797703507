import type { Page } from '@playwright/test';

/** A browser database as JSON: each store's key path and rows, with bytes in base64. */
export interface DatabaseDump {
  readonly version: number;
  readonly stores: Record<string, { keyPath: string | null; rows: [IDBValidKey, unknown][] }>;
}

/** For making the fixture of a new format version. */
export function dumpDatabase(page: Page): Promise<DatabaseDump> {
  return page.evaluate(async () => {
    const result = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => (request.onsuccess = () => resolve(request.result)));
    async function plain(value: unknown): Promise<unknown> {
      if (value instanceof Blob)
        return { $blob: await plain(new Uint8Array(await value.arrayBuffer())), type: value.type };
      if (value instanceof Uint8Array) return { $bytes: btoa(String.fromCharCode(...value)) };
      if (Array.isArray(value)) return Promise.all(value.map(plain));
      if (typeof value !== 'object' || value === null) return value;
      return Object.fromEntries((await plain(Object.entries(value))) as [string, unknown][]);
    }
    const database = await result(indexedDB.open('sealwax'));
    const stores: DatabaseDump['stores'] = {};
    for (const name of Array.from(database.objectStoreNames)) {
      const store = database.transaction(name).objectStore(name);
      const [keys, values] = await Promise.all([
        result(store.getAllKeys()),
        result(store.getAll()),
      ]);
      const rows = await plain(keys.map((key, index) => [key, values[index]]));
      stores[name] = {
        keyPath: store.keyPath as string | null,
        rows: rows as [IDBValidKey, unknown][],
      };
    }
    database.close();
    return { version: database.version, stores };
  });
}

/** Makes the database as it was dumped, with none of the app's code. The app must not be open. */
export function plantDatabase(page: Page, dump: DatabaseDump): Promise<void> {
  return page.evaluate((json) => {
    const { version, stores } = JSON.parse(json, (_, value) => {
      if (value?.$bytes !== undefined)
        return Uint8Array.from(atob(value.$bytes), (character) => character.charCodeAt(0));
      return value?.$blob ? new Blob([value.$blob], { type: value.type }) : value;
    }) as DatabaseDump;
    const request = indexedDB.open('sealwax', version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, rows }] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const [key, value] of rows) store.put(value, keyPath ? undefined : key);
      }
    };
    return new Promise<void>(
      (resolve) => (request.onsuccess = () => resolve(request.result.close())),
    );
  }, JSON.stringify(dump));
}
