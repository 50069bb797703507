import { quoteMml } from '@sealwax/shared/mml/quote';
import { currentSession } from '../compose/open-draft.svelte';
import { setUp } from '../compose/set-up';
import { defaultFrom } from '../identities/default-from';
import { looksLikeSource, openText, takeFiles } from '../original/intake';
import { startBeside } from '../original/start-beside';
import { dropShare, readShare } from './share-store';
import { sharedContent, type SharedContent } from './shared-content';

async function openShared({ subject, text, files }: SharedContent): Promise<void> {
  if (files.length === 0 && (looksLikeSource(text) || /^mailto:\S*$/i.test(text.trim())))
    return openText(text);
  // A file manager gives the file's name as the title.
  const isFileName = files.some(({ name }) => name === subject);
  const headers = [
    { name: 'From', value: await defaultFrom() },
    { name: 'To', value: '' },
    { name: 'Subject', value: isFileName ? '' : subject },
  ];
  const draft = { headers, body: quoteMml(text), files: [] };
  if (await setUp(draft, { kind: 'new', show: startBeside })) await takeFiles(files);
}

/** Starts a draft from what another app shared, or opens it if it is mail. */
export async function takeShare(id: string): Promise<void> {
  const form = await readShare(id).catch(() => undefined);
  if (!form)
    throw new Error(
      'What you shared did not arrive. The browser’s storage may be full. Share it again, or use Attach.',
    );
  await openShared(sharedContent(form));
  await currentSession()?.settle();
  await dropShare(id);
}
