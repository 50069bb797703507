import { currentSession, openDraft, replaceDraft } from '../compose/open-draft.svelte';
import { newId } from '../storage/new-id';
import { moveTo } from '../storage/outgoing';
import { unsealData } from '../storage/sealed';
import { ask } from '../ui/ask';
import { openDialog } from '../ui/dialogs.svelte';
import { showToast } from '../ui/toasts.svelte';
import { withOutboxMessage } from './deliver';
import {
  isDelivered,
  isHeld,
  isInDoubt,
  recipientOutcomes,
  willingRecipients,
} from './delivery-state';
import { adopt } from './dispatcher.svelte';
import OutcomeDialog from './outcome-dialog.svelte';
import type { Delivery, OutgoingMessage } from './outgoing-message';
import { withoutReached } from './without-reached';

/** The same bytes, and so the same Message-ID, under a new key that the relay will send. */
function renewed(delivery: Delivery, to = delivery.to): Delivery {
  return { ...delivery, to, key: newId(), state: 'queued', result: undefined, postedAt: undefined };
}

const RETRIES = {
  retry: (delivery: Delivery): Delivery =>
    ['held', 'deferred', 'refused'].includes(delivery.state)
      ? { ...delivery, state: 'queued', postedAt: undefined }
      : delivery,
  again: (delivery: Delivery) => (delivery.state === 'unknown' ? renewed(delivery) : delivery),
  others(delivery: Delivery) {
    const willing = willingRecipients(delivery);
    if (willing.length === 0) return delivery;
    const refused =
      delivery.result?.recipients.filter(({ address }) => !willing.includes(address)) ?? [];
    return { ...renewed(delivery, willing), leftOut: [...(delivery.leftOut ?? []), ...refused] };
  },
};

function requeue(message: OutgoingMessage, how: keyof typeof RETRIES): Promise<void> {
  adopt(message.id);
  const retries = { ...message.retries, made: 0 };
  return moveTo('outbox', {
    ...message,
    due: Date.now(),
    retries,
    deliveries: message.deliveries.map(RETRIES[how]),
  });
}

/** The user's word covers only the copies in doubt; any that never left stay in the Outbox. */
function confirmArrival(message: OutgoingMessage): Promise<void> {
  const deliveries = message.deliveries.map((delivery): Delivery =>
    delivery.state === 'unknown' ? { ...delivery, state: 'accepted' } : delivery,
  );
  const confirmed = { ...message, deliveries };
  return isDelivered(confirmed) ? moveTo('sent', message) : moveTo('outbox', confirmed);
}

/** False, with a word to the user, if the message is on its way or gone. */
async function change(
  id: string,
  work: (message: OutgoingMessage) => Promise<unknown>,
): Promise<boolean> {
  const done = await withOutboxMessage(id, (message) => work(message).then(() => true));
  if (!done)
    showToast({ message: 'Too late: that message is on its way, or has left the Outbox.' });
  return done ?? false;
}

export async function sendNow(id: string): Promise<void> {
  await withOutboxMessage(id, (message) => requeue(message, 'retry'));
}

/** What has gone is filed in Sent, and those who have it are taken out of the draft. */
async function returnToDrafts(message: OutgoingMessage): Promise<void> {
  const gone = message.deliveries.filter(({ state }) => state === 'accepted');
  if (gone.length === 0) return moveTo('drafts', message);
  const draft = await unsealData(message.draft, 'ask');
  if (!draft) return;
  await moveTo('sent', { ...message, id: newId(), deliveries: gone });
  await moveTo('drafts', { ...message, draft: withoutReached(draft, message.deliveries) });
}

async function reopen(message: OutgoingMessage): Promise<void> {
  await openDraft(message.id);
  const session = currentSession();
  if (session?.id !== message.id) return;
  session.notes = message.deliveries
    .flatMap(recipientOutcomes)
    .flatMap(({ address, tone, reason, reply }) => {
      if (tone === 'sent') return `${address} already has this message, and was taken out.`;
      return tone === 'failed' ? `${address}: ${reason} (${reply})` : [];
    });
}

export async function undoSend(id: string): Promise<void> {
  const undone = await withOutboxMessage(
    id,
    async (message) => isHeld(message) && moveTo('drafts', message).then(() => true),
  );
  if (undone) await openDraft(id);
  else showToast({ message: 'Too late to undo: the message is on its way.' });
}

async function edit(id: string): Promise<void> {
  const question = {
    title: 'Edit a message that may have arrived?',
    message: 'If you send it again, some recipients may get it twice.',
    yes: 'Edit',
  };
  await change(id, async (message) => {
    if (message.deliveries.some(isInDoubt) && !(await ask(question))) return;
    await returnToDrafts(message);
    await reopen(message);
  });
}

/** Shows what became of a message, and does what the user chooses. */
export async function decide(message: OutgoingMessage): Promise<void> {
  const choice = await openDialog(OutcomeDialog, { message });
  if (!choice || isDelivered(message)) return;
  if (choice === 'edit') return edit(message.id);
  await change(message.id, (latest) =>
    choice === 'sent' ? confirmArrival(latest) : requeue(latest, choice),
  );
}

/** Puts a message that nobody got back on the sheet, behind the reasons. */
export async function returnRefused(message: OutgoingMessage): Promise<void> {
  await edit(message.id);
  const choice = await openDialog(OutcomeDialog, { message });
  if ((choice !== 'others' && choice !== 'retry') || currentSession()?.id !== message.id) return;
  await currentSession()?.settle();
  await requeue(message, choice);
  await replaceDraft();
}
