import type { DraftFile } from '@sealwax/shared/draft/draft';
import { uniqueFileName } from '@sealwax/shared/draft/files';
import type { Session } from '../compose/session.svelte';
import { newId } from '../storage/new-id';
import { showError, showToast } from '../ui/toasts.svelte';
import { waitFor } from '../ui/wait.svelte';
import { largePhotos, totalSize } from './large-photos';
import { scalePhoto } from './scale-photo';
import { canRename, swapFile } from './swap-file';

interface Smaller {
  readonly photo: DraftFile;
  readonly content: Blob;
}

async function scaleEach(session: Session, photos: readonly DraftFile[]): Promise<Smaller[]> {
  const results: Smaller[] = [];
  for (const photo of photos) {
    const original = await session.fileContent(photo.id);
    const options = { type: photo.type, mayBecomeJpeg: canRename(session.draft, photo) };
    try {
      const content = original && (await scalePhoto(original, options));
      if (content && content.size < photo.size) results.push({ photo, content });
    } catch {
      showError(`“${photo.name}” cannot be read as a picture, so it stays as it is.`);
    }
  }
  return results;
}

/** One undo step. The originals stay stored until the draft is put away. */
function replacePhotos(session: Session, results: readonly Smaller[]): void {
  let { draft } = session;
  const swaps = results.map(({ photo, content }) => {
    const name =
      content.type === photo.type
        ? photo.name
        : uniqueFileName(`${photo.name.replace(/\.\w+$/, '')}.jpg`, draft.files);
    const smaller = { id: newId(), name, type: content.type, size: content.size };
    session.autosave.addFile(smaller.id, content);
    draft = swapFile(draft, photo, smaller);
    return { photo, smaller };
  });
  session.apply({ draft });
  const undo = (): void => {
    if (!session.isOpen || session.sending) return;
    for (const { photo, smaller } of swaps)
      session.apply({ draft: swapFile(session.draft, smaller, photo) });
  };
  showToast({
    message: `Made smaller: ${totalSize(swaps.map(({ photo }) => photo))} is now ${totalSize(swaps.map(({ smaller }) => smaller))}.`,
    action: { title: 'Undo', run: undo },
  });
}

export async function makePhotosSmaller(
  session: Session,
  photos = largePhotos(session.draft.files),
): Promise<void> {
  if (!session.isOpen || session.sending) return;
  if (photos.length === 0) return showToast({ message: 'This draft has no photo over 1 MB.' });
  const work = async (): Promise<void> => {
    const results = await waitFor('Making photos smaller', scaleEach(session, photos));
    if (!results || !session.isOpen) return;
    if (results.length > 0) replacePhotos(session, results);
    else showToast({ message: 'No photo could be made smaller.' });
  };
  await session.track(work());
}
