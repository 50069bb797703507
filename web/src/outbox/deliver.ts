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
import { stalledPosts } from './stalled';

const STALL_MILLISECONDS = 3000;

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

interface Manner {
  readonly keepsRecord?: boolean;
  /** Called when the relay has been silent for a while. The attempt goes on. */
  onStall?(): void;
}

/** One attempt from this page, with progress and Cancel once it takes long enough to notice. */
export async function deliver(
  message: OutgoingMessage,
  { keepsRecord = true, onStall }: Manner = {},
): Promise<OutgoingMessage> {
  const wait = new Wait();
  let toast: Toast = { message: 'Sending…', wait };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stallTimer: ReturnType<typeof setTimeout> | undefined;

  function show(next: Toast): void {
    dismissToast(toast);
    showToast((toast = next));
  }

  /** Only the request is given up. The key is then asked for, as after any lost answer. */
  function watchForStall(stopWaiting?: () => void): void {
    clearTimeout(stallTimer);
    stallTimer = setTimeout(() => {
      onStall?.();
      if (!stopWaiting) return;
      stalledPosts.set(message.id, stopWaiting);
      const action = { title: 'Stop waiting', run: stopWaiting };
      show({ message: 'The server has not answered yet.', wait, action });
    }, STALL_MILLISECONDS);
  }

  const courier: Courier = {
    now: Date.now,
    signal: wait.signal,
    store: (step) => (keepsRecord || isDelivered(step) ? store(step) : Promise.resolve()),
    lookUp(key) {
      watchForStall();
      return lookUpSubmission(key);
    },
    obstacle: (server) =>
      requireSignIn().then(
        () => serverObstacle(server, relayStatus()),
        (error: unknown) => ({ reason: errorMessage(error), passing: true }),
      ),
    async post(delivery, server) {
      const request = new AbortController();
      const abort = (): void => request.abort();
      wait.signal.addEventListener('abort', abort);
      timer ??= setTimeout(() => showToast(toast), UNNOTICED_MILLISECONDS);
      watchForStall();
      const result = await postSubmission(delivery, server, {
        signal: request.signal,
        onProgress(fraction) {
          // Past the last byte only the server can decide, so there is nothing left to cancel.
          wait.cancellable = fraction < 1;
          wait.fraction = fraction < 1 ? fraction : undefined;
          watchForStall(fraction < 1 ? undefined : abort);
        },
      });
      clearTimeout(stallTimer);
      if (stalledPosts.delete(message.id))
        show({ message: result ? 'Sending…' : 'Asking the relay what became of it…', wait });
      return result;
    },
  };
  return attempt(message, courier).finally(() => {
    clearTimeout(timer);
    clearTimeout(stallTimer);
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
