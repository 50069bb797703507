import { draftToText } from '@sealwax/shared/draft/text-form';
import type { Session } from '../compose/session.svelte';
import { download } from '../ui/download';

/** Needs no sender, recipient, key or storage, so it works whatever else has failed. */
export async function downloadDraft(session: Session): Promise<void> {
  download('draft.txt', draftToText(session.draft));
  for (const { id, name } of session.draft.files) {
    const content = await session.fileContent(id).catch(() => undefined);
    if (content) download(name, content);
  }
}
