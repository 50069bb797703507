import type { DraftFile } from '@sealwax/shared/draft/draft';
import { uniqueFileName } from '@sealwax/shared/draft/files';
import { attachedName, attachmentTag } from '@sealwax/shared/mml/frame';
import { formatSize, LIMITS } from '@sealwax/shared/protocol/limits';
import { offerSmallerPhotos } from '../photos/large-photos';
import { newId } from '../storage/new-id';
import { showError, showToast } from '../ui/toasts.svelte';
import type { Session } from './session.svelte';

function add(session: Session, file: DraftFile): void {
  const { files, attachments } = session.frame;
  const named = { ...file, name: uniqueFileName(file.name, files) };
  session.updateFrame({
    files: [...files, named],
    attachments: [...attachments, attachmentTag(named)],
  });
}

/** A picked file is only a reference: it may be changed or deleted before the message is sent. */
export async function snapshot(file: File): Promise<Blob> {
  if (file.size > LIMITS.openedFileBytes) {
    throw new Error(
      `“${file.name}” is ${formatSize(file.size)}. The limit for a file is ${formatSize(LIMITS.openedFileBytes)}.`,
    );
  }
  try {
    return await new Response(file.stream()).blob();
  } catch (cause) {
    throw new Error(`“${file.name}” cannot be read. If it is a folder, zip it first.`, { cause });
  }
}

async function attachEach(session: Session, files: readonly File[]): Promise<void> {
  const { mediaTypeOf } = await import('@sealwax/shared/draft/media-type');
  const known = new Set(session.draft.files.map(({ id }) => id));
  for (const file of files) {
    const content = await snapshot(file).catch(showError);
    if (!content) continue;
    const id = newId();
    session.autosave.addFile(id, content);
    add(session, {
      id,
      name: file.name,
      type: mediaTypeOf(file.name, file.type),
      size: content.size,
    });
  }
  offerSmallerPhotos(
    session,
    session.draft.files.filter(({ id }) => !known.has(id)),
  );
  await session.autosave.flush();
}

export function attachFiles(session: Session, files: readonly File[]): Promise<void> {
  return session.track(attachEach(session, files));
}

export function removeAttachment(session: Session, tag: string): void {
  const { files, attachments } = session.frame;
  const name = attachedName(tag);
  const file = files.find((other) => other.name === name);
  session.updateFrame({
    files: files.filter((other) => other !== file),
    attachments: attachments.filter((other) => other !== tag),
  });
  if (file)
    showToast({
      message: `Removed “${name}”.`,
      action: { title: 'Undo', run: () => add(session, file) },
    });
}
