import type { TeamFolder } from '@sealwax/shared/protocol/team';
import { expose } from 'comlink';
import type { SignedIn } from './placeholders';
import { readFolder, type Reading } from './read-folder';

async function read(answer: Blob, user: SignedIn): Promise<Reading> {
  const folder = JSON.parse(await answer.text()) as TeamFolder;
  if (folder.version !== 1) throw new Error('The relay is newer than this page.');
  return readFolder(folder, user);
}

export type TeamReader = typeof read;

expose(read);
