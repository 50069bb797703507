import { uniqueFileName } from '@sealwax/shared/draft/files';
import { getHeader } from '@sealwax/shared/draft/headers';
import { attachedName } from '@sealwax/shared/mml/frame';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { showToast } from '../ui/toasts.svelte';
import { editTemplate, newTemplate } from './edit';
import { sourceFromDraft } from './from-draft';
import { listLibrary, type LibraryEntry } from './library';

/** Named so that none takes the place of a file that another template uses. */
async function attachmentsOf(session: Session): Promise<LibraryEntry[]> {
  const held = await listLibrary();
  const attached = new Set(session.frame.attachments.map(attachedName));
  const entries: LibraryEntry[] = [];
  for (const { id, name, type } of session.draft.files) {
    const content = attached.has(name) && (await session.fileContent(id));
    if (content) entries.push({ name: uniqueFileName(name, [...held, ...entries]), type, content });
  }
  return entries;
}

export async function saveAsTemplate(session: Session): Promise<void> {
  const { draft } = session;
  // The subject of an answer belongs to its thread.
  const subject = session.answers ? '' : (getHeader(draft.headers, 'Subject') ?? '').trim();
  const files = await attachmentsOf(session);
  const fileNames = files.map(({ name }) => name);
  const source = sourceFromDraft(draft, { subject, fileNames }, settings());
  if (await editTemplate(newTemplate(subject, source), files))
    showToast({ message: 'Saved in Templates.' });
}
