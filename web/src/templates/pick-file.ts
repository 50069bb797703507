import { formatSize } from '@sealwax/shared/protocol/limits';
import type { LibraryFile } from '@sealwax/shared/template/context';
import { labelled } from '../team/held';
import { chooseOne, pickFiles } from '../ui/ask-for';
import { entryOf, isSameName, listLibrary, readEntry } from './library';

/** Offers the library, with the suggested file first. Undefined if the user cancels. */
export async function pickLibraryFile(suggested: string): Promise<LibraryFile | undefined> {
  const held = (await listLibrary()).map((entry) => {
    const isSuggested = isSameName(entry.name, suggested);
    const detail = `${isSuggested ? 'Suggested · ' : ''}${labelled(entry, formatSize(entry.content.size))}`;
    return { title: entry.name, detail, entry, isSuggested };
  });
  held.sort((a, b) => Number(b.isSuggested) - Number(a.isSuggested));
  const other = { title: 'A file on this device…', detail: 'For this message only', entry: null };
  const choice = await chooseOne('Choose a file', [...held, other], '');
  if (!choice) return undefined;
  if (choice.entry) return readEntry(choice.entry);
  const [file] = await pickFiles();
  return file && readEntry(await entryOf(file));
}
