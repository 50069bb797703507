import type { IDBPTransaction } from 'idb';
import { database, type Database, type Schema } from '../storage/database';
import { TEAM_ID } from '../team/held';
import { MERGE_RULES, type Contents, type Store } from './merge';

const STORES = Object.keys(MERGE_RULES) as Store[];

/** The team's material is neither backed up nor restored. */
function isUsers(store: Store, key: unknown): boolean {
  return store !== 'preferences' || !String(key).startsWith(TEAM_ID);
}

async function readStores(
  transaction: IDBPTransaction<Schema, Store[], 'readonly' | 'readwrite'>,
): Promise<Contents> {
  const contents: Record<string, unknown> = {};
  for (const name of STORES) {
    const store = transaction.objectStore(name);
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    contents[name] = keys
      .map((key, index) => [key, values[index]])
      .filter(([key]) => isUsers(name, key));
  }
  return contents as Contents;
}

export async function readContents(source?: Database): Promise<Contents> {
  return readStores((source ?? (await database())).transaction(STORES));
}

/** One transaction, so that a failure changes nothing. */
export async function mergeContents(backup: Contents): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite', { durability: 'strict' });
  async function write(): Promise<void> {
    const here = await readStores(transaction);
    for (const name of STORES) {
      const store = transaction.objectStore(name);
      // Merging can fold one contact into another, so that rule gives the whole address book.
      if (name === 'contacts') await store.clear();
      for (const [key, value] of MERGE_RULES[name](here, backup)) {
        if (isUsers(name, key)) await store.put(value, store.keyPath === null ? key : undefined);
      }
    }
  }
  await Promise.all([
    transaction.done,
    write().catch((error: unknown) => {
      if (!transaction.error) transaction.abort();
      throw error;
    }),
  ]);
}
