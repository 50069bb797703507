import { mergeContacts, type Contact } from '@sealwax/shared/contacts/contact';
import type { ContactFile } from '@sealwax/shared/contacts/read-contacts';
import { placeOf, type TeamFolder, type TeamPlace } from '@sealwax/shared/protocol/team';
import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
import type { KeyFileContents } from '@sealwax/shared/security/read-keys';
import type { Template } from '@sealwax/shared/template/template';
import type { LibraryEntry } from '../templates/library';
import { TEAM_ID, type TeamMaterial } from './held';
import type { SignedIn } from './placeholders';
import { readIdentities } from './read-identities';
import { readSettings } from './read-settings';
import { readLibraryFile, readTemplate } from './read-templates';
import { nameOf, type Report, type SourceFile } from './source-file';

export interface Reading {
  /** With no `settings` if their file cannot be read: a stray comma must not lift every lock. */
  readonly material: Omit<TeamMaterial, 'origin' | 'settings'> & Partial<TeamMaterial>;
  /** False if a reader broke, as it does when its code cannot be fetched. */
  readonly isComplete: boolean;
}

const MOST_FAULTS_OF_A_FILE = 10;

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at += 1) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function addOnce<Item extends { readonly id?: string }>(items: Item[], item: Item): void {
  if (items.some(({ id }) => id === item.id)) throw new Error('Another file has the same name.');
  items.push(item);
}

async function contactsIn(file: SourceFile): Promise<ContactFile> {
  const { readContacts } = await import('@sealwax/shared/contacts/read-contacts');
  return readContacts(file.bytes, nameOf(file));
}

async function keysIn({ bytes }: SourceFile, known: KeyRecord[]): Promise<KeyFileContents> {
  const { readKeyFiles } = await import('@sealwax/shared/security/keyring');
  return readKeyFiles([bytes], (await import('../worker/environment')).environment, { known });
}

/** A file that cannot be read becomes a fault, and the others still count. */
export async function readFolder(folder: TeamFolder, user: SignedIn): Promise<Reading> {
  const templates: Template[] = [];
  const library: LibraryEntry[] = [];
  const contacts: (readonly Contact[])[] = [];
  const keys = new Map<string, KeyRecord>();
  let senders: Pick<TeamMaterial, 'identities' | 'from'> = { identities: [], from: undefined };
  const hasSettings = [...folder.files, ...folder.faults].some(
    ({ path }) => placeOf(path) === 'settings.json',
  );
  let settings = hasSettings ? undefined : { defaults: {}, locked: {} };

  const readers: Record<TeamPlace, (file: SourceFile, report: Report) => unknown> = {
    templates: (file, report) => addOnce(templates, readTemplate(file, report)),
    library: (file) => addOnce(library, readLibraryFile(file)),
    async contacts(file, report) {
      const read = await contactsIn(file);
      contacts.push(read.contacts);
      for (const { line, reason } of read.skipped) report(`Line ${line}: ${reason}`);
      for (const warning of read.warnings) report(warning);
    },
    async keys(file, report) {
      const { records, refused } = await keysIn(file, [...keys.values()]);
      if (records.some(isOwn)) throw new Error('It holds a private key.');
      for (const record of records) keys.set(record.fingerprint, { ...record, source: 'team' });
      for (const { message } of refused) report(message);
    },
    'identities.json': async (file, report) => (senders = await readIdentities(file, user, report)),
    'settings.json': (file, report) => (settings = readSettings(file, report)),
  };

  let isComplete = true;
  async function faultsOf(file: SourceFile): Promise<string[]> {
    const reasons: string[] = [];
    const place = placeOf(file.path);
    try {
      if (place) await readers[place](file, (reason) => reasons.push(reason));
    } catch (error) {
      if (error instanceof TypeError) isComplete = false;
      reasons.push(error instanceof Error ? error.message : String(error));
    }
    const more = reasons.splice(MOST_FAULTS_OF_A_FILE).length;
    return more > 0 ? [...reasons, `And ${more} more faults.`] : reasons;
  }

  const files = folder.files.map(({ path, base64 }) => ({ path, bytes: bytesOf(base64) }));
  const reasons = new Map<SourceFile, string[]>();
  for (const file of files) reasons.set(file, await faultsOf(file));
  // A revocation may have come before the key that it belongs to.
  for (const [file, { length }] of reasons) {
    if (length > 0 && placeOf(file.path) === 'keys') reasons.set(file, await faultsOf(file));
  }

  const faults = [...reasons].flatMap(([{ path }, all]) => all.map((reason) => ({ path, reason })));
  const material = {
    ...senders,
    templates,
    library,
    ...(settings && { settings }),
    contacts: mergeContacts([], contacts.flat()).map((contact): Contact => ({
      ...contact,
      id: TEAM_ID + contact.id,
      source: 'team',
    })),
    keys: [...keys.values()],
    faults: [...folder.faults, ...faults],
  };
  return { material, isComplete };
}
