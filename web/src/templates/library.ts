import { uniqueFileName } from '@sealwax/shared/draft/files';
import { mediaTypeOf } from '@sealwax/shared/draft/media-type';
import type { LibraryFile } from '@sealwax/shared/template/context';
import { snapshot } from '../compose/attach';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { isTeams, teamPart } from '../team/held';
import { ask } from '../ui/ask';
import { pickFiles } from '../ui/ask-for';
import { showError } from '../ui/toasts.svelte';

/** A file that templates can insert or attach. */
export interface LibraryEntry {
  /** Only the team's files have one. */
  readonly id?: string;
  readonly name: string;
  readonly type: string;
  readonly content: Blob;
}

export async function listLibrary(): Promise<LibraryEntry[]> {
  const own = await (await database()).getAll('library');
  return [...own, ...((await teamPart('library')) ?? [])].sort((a, b) =>
    a.name.localeCompare(b.name),
  );
}

/** Letter case does not matter, nor how an accent is composed. */
export function isSameName(a: string, b: string): boolean {
  return a.normalize().toLowerCase() === b.normalize().toLowerCase();
}

/** Of two files with one name, a team template gets the team's, and any other the user's. */
export async function findEntry(name: string, forTeam = false): Promise<LibraryEntry | undefined> {
  const named = (await listLibrary()).filter((entry) => isSameName(entry.name, name));
  return named.find((entry) => isTeams(entry) === forTeam) ?? named[0];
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

export async function addEntry(entry: LibraryEntry): Promise<void> {
  const found = await findEntry(entry.name);
  const held = found && !isTeams(found) ? found : undefined;
  const message = 'Every template that names it will use the new file.';
  if (held && !(await ask({ title: `Replace “${held.name}”?`, message, yes: 'Replace' }))) return;
  await saveLibraryEntry({
    name: held?.name ?? entry.name,
    type: entry.type,
    content: entry.content,
  });
}

export async function addPickedFiles(): Promise<void> {
  for (const file of await pickFiles({ multiple: true }))
    await entryOf(file).then(addEntry).catch(showError);
}
