import { requireSignIn } from '../relay/sign-in';
import { relayStatus } from '../relay/status.svelte';
import { lookUpSubmission, postSubmission } from '../relay/submissions';
import { copyForSent } from '../sent/copy-for-sent';
import { storageFailure } from '../storage/failure';
import { tryLock } from '../storage/locks';
import { loadFromOutbox, moveTo } from '../storage/outgoing';
import { dismissToast, errorMessage, showError, showToast, type Toast } from '../ui/toasts.svelte';
import { UNNOTICED_MILLISECONDS, Wait } from '../ui/wait.svelte';
import { attempt, type Courier } from './attempt';
import { isDelivered } from './delivery-state';
import type { OutgoingMessage } from './outgoing-message';
import { serverObstacle } from './server-choice';

/** A full or missing store must not stop mail that the user asked to send: its key keeps that safe. */
async function store(message: OutgoingMessage): Promise<void> {
  const kept = isDelivered(message) ? await copyForSent(message).catch(() => message) : message;
  return moveTo(isDelivered(message) ? 'sent' : 'outbox', kept).catch(async (error: unknown) => {
    if (!isDelivered(message)) return;
    showError(
      `The message was sent, but the browser could not keep a copy. ${storageFailure(error)}`,
    );
    await moveTo('nowhere', message).catch(() => undefined);
  });
}

/** One attempt from this page, with progress and Cancel once it takes long enough to notice. */
export async function deliver(
  message: OutgoingMessage,
  { keepsRecord = true } = {},
): Promise<OutgoingMessage> {
  const wait = new Wait();
  const toast: Toast = { message: 'Sending…', wait };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const courier: Courier = {
    now: Date.now,
    signal: wait.signal,
    store: (step) => (keepsRecord || isDelivered(step) ? store(step) : Promise.resolve()),
    lookUp: lookUpSubmission,
    obstacle: (server) =>
      requireSignIn().then(
        () => serverObstacle(server, relayStatus()),
        (error: unknown) => ({ reason: errorMessage(error), passing: true }),
      ),
    post(delivery, server) {
      timer ??= setTimeout(() => showToast(toast), UNNOTICED_MILLISECONDS);
      return postSubmission(delivery, server, {
        signal: wait.signal,
        onProgress(fraction) {
          // Past the last byte only the server can decide, so there is nothing left to cancel.
          wait.cancellable = fraction < 1;
          wait.fraction = fraction < 1 ? fraction : undefined;
        },
      });
    },
  };
  return attempt(message, courier).finally(() => {
    clearTimeout(timer);
    dismissToast(toast);
  });
}

/**
 * Runs `work` on the message as it is stored now, while no other tab can touch it. Undefined if it
 * is being sent or has left the Outbox.
 */
export async function withOutboxMessage<Result>(
  id: string,
  work: (message: OutgoingMessage) => Promise<Result>,
): Promise<Result | undefined> {
  const release = await tryLock(`deliver:${id}`);
  if (!release) return undefined;
  try {
    const message = await loadFromOutbox(id);
    return message && (await work(message));
  } finally {
    release();
  }
}
