import { listOutgoing } from '../storage/outgoing';
import { showToast } from '../ui/toasts.svelte';
import { sendNow } from './decide';
import { isQueued } from './delivery-state';

/** Mail that is scheduled for a time, refused or in doubt is left as it is. */
export async function sendQueuedMail(): Promise<void> {
  const queued = (await listOutgoing('outbox')).filter(isQueued).reverse();
  if (queued.length === 0) showToast({ message: 'No mail is queued.' });
  for (const { id } of queued) await sendNow(id);
}
