import { inspectAddress } from '@sealwax/shared/address/idna';
import { isBlank } from '../compose/is-blank';
import { currentSession } from '../compose/open-draft.svelte';
import { learnRecipients } from '../contacts/learn';
import { rememberSender } from '../identities/known-identities';
import { relayStatus } from '../relay/status.svelte';
import { afterSending } from '../rules/hooks';
import { currentRoute, goTo } from '../shell/router.svelte';
import { unsealData } from '../storage/sealed';
import { openDialogs } from '../ui/dialogs.svelte';
import { showToast } from '../ui/toasts.svelte';
import { decide, returnRefused, undoSend } from './decide';
import { describeState, isDelivered, isRefused, OFFLINE_NOTE } from './delivery-state';
import type { OutgoingMessage } from './outgoing-message';

async function nameRecipients(addresses: readonly string[]): Promise<string> {
  const [only = ''] = addresses;
  if (addresses.length > 1) return `${addresses.length} recipients`;
  const inspected = await inspectAddress(only);
  return inspected.kind === 'valid' ? inspected.unicode : only;
}

async function announceSent(message: OutgoingMessage): Promise<void> {
  const addresses = [...new Set(message.deliveries.flatMap(({ to }) => to))];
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
          action: { title: 'Details', run: () => decide(message) },
        },
  );
}

/** Learning from sent mail is a convenience; its failure must not hide that the mail has gone. */
async function followUp(message: OutgoingMessage): Promise<void> {
  const draft = await unsealData(message.draft, 'quietly');
  if (!draft) return;
  await rememberSender(draft).catch(() => undefined);
  await learnRecipients(
    draft,
    message.deliveries.flatMap(({ to }) => to),
  ).catch(() => undefined);
  await afterSending(draft);
}

function isIdle(): boolean {
  const session = currentSession();
  return (
    openDialogs().length === 0 &&
    (currentRoute() === 'outbox' || (session !== undefined && isBlank(session.draft)))
  );
}

/** Says that a message is waiting, and for the seconds before it leaves, offers to take it back. */
export function announceHeld(message: OutgoingMessage, undoable: boolean): void {
  const action = { title: 'Undo', run: () => undoSend(message.id) };
  const milliseconds = undoable && message.due ? message.due - Date.now() : undefined;
  showToast({
    message: undoable ? 'Sending in a moment…' : `${describeState(message)}.`,
    action,
    milliseconds,
  });
}

/** Tells the user what an attempt came to, without taking over while they write something else. */
export async function announceOutcome(
  before: OutgoingMessage,
  after: OutgoingMessage,
): Promise<void> {
  if (isDelivered(after)) {
    await announceSent(after);
    return followUp(after);
  }
  const action = { title: 'Details', run: () => decide(after) };
  if (after.due !== undefined) {
    const isNews = before.deliveries.some(({ state }) => state === 'held' || state === 'queued');
    const next = navigator.onLine ? 'It will be tried again.' : OFFLINE_NOTE;
    if (isNews) showToast({ message: `${describeState(after)}. ${next}`, action });
  } else if (!isIdle()) {
    showToast({ message: `${describeState(after)}. It is in the Outbox.`, tone: 'error', action });
  } else {
    await (isRefused(after) ? returnRefused(after) : decide(after));
  }
}
