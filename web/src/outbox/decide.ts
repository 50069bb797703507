import { addressKey } from '@sealwax/shared/identity/address-key';
import { currentSession, openDraft, replaceDraft } from '../compose/open-draft.svelte';
import { discardDraft } from '../drafts/discard';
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
import { stalledPosts } from './stalled';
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
    restored: undefined,
    deliveries: message.deliveries.map(RETRIES[how]),
  });
}

/** Under its own keys, so that the relay sends it once even if the other device posts it too. */
function keepSchedule(message: OutgoingMessage): Promise<void> {
  const deliveries = message.deliveries.map((delivery): Delivery =>
    delivery.state === 'unknown' ? { ...delivery, state: 'held' } : delivery,
  );
  adopt(message.id);
  return moveTo('outbox', {
    ...message,
    deliveries,
    due: message.restored?.scheduledFor,
    restored: undefined,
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
  const outcomes = message.deliveries.flatMap(recipientOutcomes);
  session.notes = outcomes
    .filter(({ tone }) => tone === 'sent')
    .map(({ address }) => `${address} already has this message, and was taken out.`);
  const failures = new Map(
    outcomes
      .filter(({ tone }) => tone === 'failed')
      .map(({ address, reason, reply }) => [addressKey(address), `${reason} (${reply})`]),
  );
  session.refusalOf = (address) => failures.get(addressKey(address));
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

/** What has gone of it is filed in Sent. */
async function discard(id: string): Promise<void> {
  await change(id, async (message) => {
    const gone = message.deliveries.filter(({ state }) => state === 'accepted');
    const question = {
      title: 'Discard this message?',
      message: message.deliveries.some(isInDoubt)
        ? 'It is deleted from this device. That does not call back what may have been sent.'
        : 'It is deleted from this device, and what has not been sent never will be.',
      yes: 'Discard',
      no: 'Keep it',
    };
    if (!(await ask(question))) return;
    await moveTo(gone.length > 0 ? 'sent' : 'nowhere', { ...message, deliveries: gone });
  });
}

/** Shows what became of a message, and does what the user chooses. */
export async function decide(message: OutgoingMessage): Promise<void> {
  const choice = await openDialog(OutcomeDialog, { message });
  if (!choice || isDelivered(message)) return;
  if (choice === 'edit') return edit(message.id);
  if (choice === 'discard') return discard(message.id);
  if (choice === 'stop') return stalledPosts.get(message.id)?.();
  if (choice === 'schedule') return void (await change(message.id, keepSchedule));
  await change(message.id, (latest) =>
    choice === 'sent' ? confirmArrival(latest) : requeue(latest, choice),
  );
}

/** Puts a message that nobody got back on the sheet, behind the reasons. */
export async function returnRefused(message: OutgoingMessage): Promise<void> {
  await edit(message.id);
  const choice = await openDialog(OutcomeDialog, { message });
  if (choice === 'discard') return discardDraft(message.id);
  if ((choice !== 'others' && choice !== 'retry') || currentSession()?.id !== message.id) return;
  await currentSession()?.settle();
  await requeue(message, choice);
  await replaceDraft();
}
