import { learnRecipients } from '../contacts/learn';
import { rememberSender } from '../identities/known-identities';
import { deliver } from '../outbox/deliver';
import { isDelivered, reachedNobody } from '../outbox/delivery-state';
import { reportOutcome } from '../outbox/report-outcome';
import { beforeSending } from '../rules/hooks';
import { newId } from '../storage/new-id';
import { moveTo, type Delivery, type OutgoingMessage } from '../storage/outgoing';
import { download } from '../ui/download';
import type { FinishedMessage } from '../worker/build';
import { sizeFault } from './findings';
import { finish } from './finish';
import { replaceDraft } from './open-draft.svelte';
import { passesChecks } from './passes-checks';
import type { Session } from './session.svelte';

/** An article that is saved as a file has no recipient, and is kept in Sent like the rest. */
function deliveriesOf({ submissions, articleFile }: FinishedMessage): Delivery[] {
  const queued = submissions.map((submission): Delivery => ({
    ...submission,
    key: newId(),
    state: 'queued',
  }));
  if (!articleFile) return queued;
  return [{ from: '', to: [], content: articleFile, key: newId(), state: 'accepted' }, ...queued];
}

async function checkAndDeliver(
  session: Session,
  keepOpen: boolean,
): Promise<OutgoingMessage | undefined> {
  if (!(await beforeSending(session))) return undefined;
  if (!(await passesChecks(session, 'send'))) return undefined;
  const finished = await finish(session);
  if (!finished) return undefined;
  const tooLarge = finished.submissions.map(({ content }) => sizeFault(content.size)).find(Boolean);
  if (tooLarge) throw new Error(tooLarge);

  await session.settle();
  // Taken now, since a sent draft's files are deleted.
  const files = keepOpen ? await session.fileContents() : undefined;
  if (finished.articleFile) download(finished.articleFile.name, finished.articleFile);
  const message = await deliver({
    id: session.id,
    draft: session.draft,
    time: Date.now(),
    deliveries: deliveriesOf(finished),
  });
  if (!message) return undefined;
  if (isDelivered(message)) {
    // Remembering the sender is a convenience; a failure must not hide that the mail has gone.
    await rememberSender(session.draft).catch(() => undefined);
    await learnRecipients(session.draft).catch(() => undefined);
  }
  if (reachedNobody(message) && message.deliveries.some(({ state }) => state === 'refused')) {
    await moveTo('drafts', message);
  } else {
    await replaceDraft(files && { ...session.draft }, files);
  }
  return message;
}

export async function send(session: Session, { keepOpen = false } = {}): Promise<void> {
  if (session.sending) return;
  session.sending = true;
  const message = await checkAndDeliver(session, keepOpen).finally(() => (session.sending = false));
  if (message) await reportOutcome(message);
}
