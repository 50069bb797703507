import type { Contact } from '@sealwax/shared/contacts/contact';
import type { Identity } from '@sealwax/shared/identity/identity';
import type { RelayStatus } from '@sealwax/shared/protocol/status';
import type { Rule } from '@sealwax/shared/rules/rule';
import type { Script } from '@sealwax/shared/scripts/script';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import type { Template } from '@sealwax/shared/template/template';
import { deleteDB, openDB, type DBSchema, type IDBPDatabase, type OpenDBCallbacks } from 'idb';
import type { OutgoingMessage } from '../outbox/outgoing-message';
import { accountOf } from '../relay/account';
import type { LibraryEntry } from '../templates/library';
import type { DraftRecord } from './drafts';
import type { Sealed } from './sealed';

export interface Schema extends DBSchema {
  drafts: { key: string; value: DraftRecord };
  files: { key: [draftId: string, fileId: string]; value: Blob | Sealed };
  outbox: { key: string; value: OutgoingMessage };
  sent: { key: string; value: OutgoingMessage };
  rules: { key: string; value: Rule };
  scripts: { key: string; value: Script };
  contacts: { key: string; value: Contact };
  keys: { key: string; value: KeyRecord };
  identities: { key: string; value: Identity };
  templates: { key: string; value: Template };
  library: { key: string; value: LibraryEntry };
  preferences: { key: string; value: unknown };
}

export type Database = IDBPDatabase<Schema>;

/** Entry N takes format N to N + 1. A released entry never changes. */
const MIGRATIONS: readonly ((database: Database) => void)[] = [
  (database) => {
    database.createObjectStore('drafts', { keyPath: 'id' });
    database.createObjectStore('files');
    database.createObjectStore('outbox', { keyPath: 'id' });
    database.createObjectStore('sent', { keyPath: 'id' });
    database.createObjectStore('rules', { keyPath: 'id' });
    database.createObjectStore('scripts', { keyPath: 'id' });
    database.createObjectStore('contacts', { keyPath: 'id' });
    database.createObjectStore('keys', { keyPath: 'fingerprint' });
    database.createObjectStore('identities', { keyPath: 'id' });
    database.createObjectStore('templates', { keyPath: 'id' });
    database.createObjectStore('library', { keyPath: 'name' });
    database.createObjectStore('preferences');
  },
];

/** The database of the catcher's or a token's single user. */
export const NAMELESS = 'sealwax';

let name = NAMELESS;
let connection: Promise<Database> | undefined;

/** Each account has a database of its own, so that people can share a browser. */
export function useAccountDatabase(status: RelayStatus | undefined): void {
  const account = accountOf(status);
  name = account === undefined ? NAMELESS : `sealwax:${account}`;
  connection = undefined;
}

export function openDatabase(
  named: string,
  callbacks?: OpenDBCallbacks<Schema>,
): Promise<Database> {
  return openDB<Schema>(named, MIGRATIONS.length, {
    ...callbacks,
    upgrade(opened, oldVersion) {
      for (const migrate of MIGRATIONS.slice(oldVersion)) migrate(opened);
    },
  });
}

export async function database(): Promise<Database> {
  connection ??= openDatabase(name, {
    blocking() {
      void connection?.then((opened) => opened.close());
      connection = undefined;
    },
    terminated() {
      connection = undefined;
    },
  });
  return connection;
}

/** Other tabs close their connections when asked. The page must be left afterwards. */
export async function eraseDatabase(): Promise<void> {
  await deleteDB(name);
}
