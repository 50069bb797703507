import { uniqueFileName } from '@sealwax/shared/draft/files';
import { mediaTypeOf } from '@sealwax/shared/draft/media-type';
import type { LibraryFile } from '@sealwax/shared/template/context';
import { snapshot } from '../compose/attach';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { ask } from '../ui/ask';
import { pickFiles } from '../ui/ask-for';
import { showError } from '../ui/toasts.svelte';

/** A file that templates can insert or attach. */
export interface LibraryEntry {
  readonly name: string;
  readonly type: string;
  readonly content: Blob;
}

export async function listLibrary(): Promise<LibraryEntry[]> {
  return (await (await database()).getAll('library')).sort((a, b) => a.name.localeCompare(b.name));
}

/** Letter case does not matter, nor how an accent is composed. */
export function isSameName(a: string, b: string): boolean {
  return a.normalize().toLowerCase() === b.normalize().toLowerCase();
}

export async function findEntry(name: string): Promise<LibraryEntry | undefined> {
  return (await listLibrary()).find((entry) => isSameName(entry.name, name));
}

export async function saveLibraryEntry(entry: LibraryEntry): Promise<void> {
  await (await database()).put('library', entry);
  announceChange();
}

export async function deleteLibraryEntry({ name }: LibraryEntry): Promise<void> {
  await (await database()).delete('library', name);
  announceChange();
}

export async function entryOf(file: File): Promise<LibraryEntry> {
  return {
    name: uniqueFileName(file.name, []),
    type: mediaTypeOf(file.name, file.type),
    content: await snapshot(file),
  };
}

export async function readEntry({ name, type, content }: LibraryEntry): Promise<LibraryFile> {
  return { name, type, bytes: new Uint8Array(await content.arrayBuffer()) };
}

async function addFile(file: File): Promise<void> {
  const entry = await entryOf(file);
  const held = await findEntry(entry.name);
  const message = 'Every template that names it will use the new file.';
  if (held && !(await ask({ title: `Replace “${held.name}”?`, message, yes: 'Replace' }))) return;
  await saveLibraryEntry({ ...entry, name: held?.name ?? entry.name });
}

export async function addPickedFiles(): Promise<void> {
  for (const file of await pickFiles({ multiple: true })) await addFile(file).catch(showError);
}
