import { formatOf } from '@sealwax/shared/draft/format';
import { imageMarkdown, isInlineImage } from '@sealwax/shared/markdown/links';
import { quoteMml } from '@sealwax/shared/mml/quote';
import { attachFiles } from '../compose/attach';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { pickFiles } from '../ui/ask-for';

/** Attaches the files and, in Markdown, shows those that are images at the caret. */
export async function placeFiles(session: Session, files: readonly File[]): Promise<void> {
  const known = new Set(session.draft.files.map(({ id }) => id));
  await attachFiles(session, files);
  const images = session.draft.files.filter((file) => !known.has(file.id) && isInlineImage(file));
  if (images.length === 0 || formatOf(session.draft, settings()) !== 'markdown') return;
  const { view } = session;
  const marks = images.map(({ name }) => imageMarkdown(name)).join('\n');
  view.dispatch(view.state.replaceSelection(quoteMml(marks)), { scrollIntoView: true });
  view.focus();
}

export async function insertImage(session: Session): Promise<void> {
  const accept = 'image/png,image/jpeg,image/gif,image/webp';
  const files = await pickFiles({ accept, multiple: true });
  await session.track(placeFiles(session, files));
}
