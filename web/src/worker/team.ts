import type { TeamFolder } from '@sealwax/shared/protocol/team';
import type { SignedIn } from '../team/placeholders';
import type { Reading } from '../team/read-folder';

export async function readTeamFolder(answer: Blob, user: SignedIn): Promise<Reading> {
  const folder = JSON.parse(await answer.text()) as TeamFolder;
  if (folder.version !== 1) throw new Error('The relay is newer than this page.');
  return (await import('../team/read-folder')).readFolder(folder, user);
}
