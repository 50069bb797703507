import { inspectAddress } from '@sealwax/shared/address/idna';
import { currentSession, openDraft, replaceDraft } from '../compose/open-draft.svelte';
import { relayStatus } from '../relay/status.svelte';
import { afterSending } from '../rules/hooks';
import { goTo } from '../shell/router.svelte';
import { newId } from '../storage/new-id';
import { loadFromOutbox, moveTo, type Delivery, type OutgoingMessage } from '../storage/outgoing';
import { ask } from '../ui/ask';
import { openDialog } from '../ui/dialogs.svelte';
import { showToast } from '../ui/toasts.svelte';
import { deliver } from './deliver';
import { isDelivered, reachedNobody, willingRecipients } from './delivery-state';
import OutcomeDialog from './outcome-dialog.svelte';

async function nameRecipients(addresses: readonly string[]): Promise<string> {
  const [only = ''] = addresses;
  if (addresses.length > 1) return `${addresses.length} recipients`;
  const inspected = await inspectAddress(only);
  return inspected.kind === 'valid' ? inspected.unicode : only;
}

async function announceSent(message: OutgoingMessage): Promise<void> {
  const addresses = message.deliveries.flatMap(({ to }) => to);
  if (addresses.length === 0) return showToast({ message: 'Saved as an article file.' });
  const sent = `Sent to ${await nameRecipients(addresses)}`;
  const leftOut = message.deliveries
    .flatMap((delivery) => delivery.leftOut ?? [])
    .map(({ address }) => address);
  showToast(
    relayStatus()?.mode === 'catcher'
      ? {
          message: `${sent}: caught here, not delivered.`,
          action: { title: 'View', run: () => goTo('caught') },
        }
      : {
          message: leftOut.length > 0 ? `${sent}. Not sent to ${leftOut.join(', ')}.` : `${sent}.`,
          action: { title: 'Details', run: () => openDialog(OutcomeDialog, { message }) },
        },
  );
}

/** The same bytes, and so the same Message-ID, under a new key that the relay will send. */
function renewed(delivery: Delivery, to = delivery.to): Delivery {
  return { ...delivery, to, key: newId(), state: 'queued', result: undefined };
}

const RETRIES = {
  retry: (delivery: Delivery) => delivery,
  again: (delivery: Delivery) => (delivery.state === 'unknown' ? renewed(delivery) : delivery),
  others(delivery: Delivery) {
    const willing = willingRecipients(delivery);
    if (willing.length === 0) return delivery;
    const refused =
      delivery.result?.recipients.filter(({ address }) => !willing.includes(address)) ?? [];
    return { ...renewed(delivery, willing), leftOut: [...(delivery.leftOut ?? []), ...refused] };
  },
};

async function edit(message: OutgoingMessage): Promise<void> {
  const question = {
    title: 'Edit a message that may have arrived?',
    message: 'If you send it again, some recipients may get it twice.',
    yes: 'Edit',
  };
  if (!reachedNobody(message) && !(await ask(question))) return;
  await moveTo('drafts', message);
  await openDraft(message.id);
}

/** Says what became of a message and, unless it was sent, does what the user chooses. */
export async function reportOutcome(message: OutgoingMessage): Promise<void> {
  if (isDelivered(message)) return announceSent(message).then(() => afterSending(message.draft));
  const choice = await openDialog(OutcomeDialog, { message });
  const onSheet = currentSession()?.id === message.id;
  if (!choice || (onSheet && choice === 'edit')) return;

  // Another tab may have dealt with it while the dialog was open.
  const latest = onSheet ? message : await loadFromOutbox(message.id);
  if (!latest) return showToast({ message: 'That message is no longer in the Outbox.' });
  if (choice === 'edit') return edit(latest);
  if (choice === 'sent') return moveTo('sent', latest);

  const tried = await deliver({ ...latest, deliveries: latest.deliveries.map(RETRIES[choice]) });
  if (!tried) return;
  if (onSheet) await replaceDraft();
  await reportOutcome(tried);
}
