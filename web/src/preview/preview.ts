import { formatOf } from '@sealwax/shared/draft/format';
import { finish } from '../compose/finish';
import { passesChecks } from '../compose/passes-checks';
import { send } from '../compose/send';
import type { Session } from '../compose/session.svelte';
import { fileStemOf } from '../drafts/summary';
import { beforeSending } from '../rules/hooks';
import { settings } from '../settings/settings.svelte';
import { openDialog } from '../ui/dialogs.svelte';
import { download, downloadMessage } from '../ui/download';
import type { FinishedMessage } from '../worker/build';
import PreviewDialog from './preview-dialog.svelte';

async function finishToShow(session: Session): Promise<FinishedMessage | undefined> {
  if (!(await beforeSending(session))) return undefined;
  return (await passesChecks(session, 'show')) ? finish(session) : undefined;
}

export async function saveAsFile(session: Session): Promise<void> {
  const message = await finishToShow(session);
  if (message?.articleFile) download(message.articleFile.name, message.articleFile);
  for (const { content } of message?.submissions ?? []) {
    downloadMessage(fileStemOf(session.draft), content);
  }
}

export async function preview(session: Session): Promise<void> {
  const message = await finishToShow(session);
  if (!message) return;
  const isMarkdown = formatOf(session.draft, settings()) === 'markdown';
  const rendered = isMarkdown ? await (await import('./rendered')).render(session) : undefined;
  const choice = await openDialog(PreviewDialog, { message, rendered });
  if (choice === 'send') await send(session);
  if (choice === 'save') await saveAsFile(session);
}
