import type { Draft } from '@sealwax/shared/draft/draft';
import { setHeader } from '@sealwax/shared/draft/headers';
import { formatDate } from '@sealwax/shared/mime/date';
import { serverOf } from '../delivery/draft-server';
import { announceHeld, announceOutcome } from '../outbox/announce';
import { deliver, withOutboxMessage } from '../outbox/deliver';
import { adopt } from '../outbox/dispatcher.svelte';
import { outgoingMessage, usualDeparture, type Departure } from '../outbox/enqueue';
import type { OutgoingMessage } from '../outbox/outgoing-message';
import { sendUnstored } from '../outbox/send-unstored';
import { beforeSending } from '../rules/hooks';
import { moveTo } from '../storage/outgoing';
import { askToPersist } from '../storage/persistence';
import { openDialog } from '../ui/dialogs.svelte';
import { download } from '../ui/download';
import { dismissErrors } from '../ui/toasts.svelte';
import type { FinishedMessage } from '../worker/build';
import { sizeFault } from './findings';
import { finish } from './finish';
import { replaceDraft } from './open-draft.svelte';
import { passesChecks } from './passes-checks';
import type { Session } from './session.svelte';

interface SendOptions {
  /** Leaves a copy of the draft on the sheet. */
  readonly keepOpen?: boolean;
  /** The time that the user chose; or `now` to send with no hold and wait for the outcome. */
  readonly when?: number | 'now';
}

/** Mail that is sent later is dated when it leaves, not when it was written. */
function dated(draft: Draft, when: SendOptions['when']): Draft {
  if (typeof when !== 'number') return draft;
  return { ...draft, headers: setHeader(draft.headers, 'Date', formatDate(new Date(when))) };
}

async function checkAndFinish(
  session: Session,
  when: SendOptions['when'],
): Promise<FinishedMessage | undefined> {
  if (!(await beforeSending(session)) || !(await passesChecks(session, 'send'))) return undefined;
  const finished = await finish(session, dated(session.draft, when));
  const server = await serverOf(session.draft);
  const tooLarge = finished?.submissions
    .map(({ content }) => sizeFault(content.size, server))
    .find(Boolean);
  if (tooLarge) throw new Error(tooLarge);
  return finished;
}

/** The draft is let go only once its submissions are stored for good, or have been accepted. */
async function handOver(
  session: Session,
  { keepOpen, when }: SendOptions,
): Promise<OutgoingMessage | undefined> {
  const finished = await checkAndFinish(session, when);
  if (!finished) return undefined;
  await session.settle();
  // Taken now, since a sent draft's files are deleted.
  const files = keepOpen ? await session.fileContents() : undefined;
  if (finished.articleFile) download(finished.articleFile.name, finished.articleFile);

  const departure: Departure =
    finished.submissions.length === 0 ? 'now' : (when ?? usualDeparture());
  const { name: server } = await serverOf(session.draft);
  const message = outgoingMessage(session.id, session.draft, finished, departure, server);
  const isImminent = typeof when !== 'number' && departure !== 'on-request';
  // With no due time the dispatcher leaves it alone, for the caller to deliver.
  const stored = await moveTo(
    'outbox',
    when === 'now' ? { ...message, due: undefined } : message,
  ).then(
    () => true,
    () => false,
  );
  if (!stored && !(await sendUnstored(message, finished, isImminent))) return undefined;
  adopt(message.id);
  void askToPersist();
  await replaceDraft(files && { ...session.draft }, files);
  if (stored && departure !== 'now') announceHeld(message, isImminent);
  return stored ? message : undefined;
}

export async function send(session: Session, options: SendOptions = {}): Promise<void> {
  if (session.sending) return;
  session.sending = true;
  dismissErrors();
  const message = await handOver(session, options).finally(() => (session.sending = false));
  if (!message || options.when !== 'now') return;
  const tried = await withOutboxMessage(message.id, deliver);
  if (tried) await announceOutcome(message, tried);
}

export async function sendLater(session: Session): Promise<void> {
  const when = await openDialog((await import('../outbox/send-later-dialog.svelte')).default, {});
  if (when !== undefined) await send(session, { when });
}
