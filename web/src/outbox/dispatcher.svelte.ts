import { allowSignInPrompt } from '../relay/sign-in';
import { isLeavingToSignIn } from '../relay/sign-in-elsewhere';
import { storageRevision } from '../storage/changes.svelte';
import { listOutgoing } from '../storage/outgoing';
import { showError } from '../ui/toasts.svelte';
import { announceOutcome } from './announce';
import { askedWait } from './attempt';
import { deliver, withOutboxMessage } from './deliver';
import { isDelivered, isHeld } from './delivery-state';
import type { OutgoingMessage } from './outgoing-message';

/** The tab where Send was pressed goes first, so that the outcome shows there. */
const COURTESY_MILLISECONDS = 1500;
/** A message is looked at no more often than this, even if its next try cannot be stored. */
const REST_MILLISECONDS = 2000;
const LONGEST_SLEEP_MILLISECONDS = 60_000;

const own = new Set<string>();
const underWay = new Set<string>();
const restingUntil = new Map<string, number>();
let waiting: readonly OutgoingMessage[] = [];
let reconnected = false;
let running = false;
let wanted = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Notes that the user acted on the message in this tab. */
export function adopt(id: string): void {
  own.add(id);
  allowSignInPrompt();
  restingUntil.delete(id);
}

/** What the service worker sent is only left to be filed. */
function dueOf(message: OutgoingMessage, hurry: boolean): number {
  if (isDelivered(message)) return 0;
  if (message.due === undefined) return Infinity;
  if (hurry && !isHeld(message) && !askedWait(message)) return 0;
  return message.due + (own.has(message.id) ? 0 : COURTESY_MILLISECONDS);
}

function turnOf(message: OutgoingMessage, hurry = false): number {
  if (underWay.has(message.id)) return Infinity;
  return Math.max(dueOf(message, hurry), hurry ? 0 : (restingUntil.get(message.id) ?? 0));
}

async function send(id: string, hurry: boolean, onStall: () => void): Promise<void> {
  restingUntil.set(id, Date.now() + REST_MILLISECONDS);
  underWay.add(id);
  const tried = await withOutboxMessage(id, async (before) =>
    dueOf(before, hurry) <= Date.now()
      ? { before, after: await deliver(before, { onStall }) }
      : undefined,
  ).finally(() => {
    underWay.delete(id);
    void wake();
  });
  if (tried) announceOutcome(tried.before, tried.after).catch(showError);
}

async function sendDue(): Promise<void> {
  const hurry = reconnected;
  reconnected = false;
  waiting = (await listOutgoing('outbox').catch(() => [])).reverse();
  for (const { id } of waiting.filter((message) => turnOf(message, hurry) <= Date.now())) {
    // The next message's turn comes when this one is done, or the relay falls silent over it.
    await new Promise<void>((moveOn) => void send(id, hurry, moveOn).catch(showError).then(moveOn));
  }
}

/** Where the browser has Background Sync, it finishes the job after the page has closed. */
async function askForBackgroundSync(): Promise<void> {
  const registration = await navigator.serviceWorker?.getRegistration();
  await (
    registration as { sync?: { register(tag: string): Promise<void> } } | undefined
  )?.sync?.register('outbox');
}

async function wake(): Promise<void> {
  wanted = true;
  if (running) return;
  running = true;
  clearTimeout(timer);
  while (wanted) {
    wanted = false;
    await sendDue().catch(showError);
  }
  running = false;
  const next = Math.min(...waiting.map((message) => turnOf(message)));
  if (next < Infinity)
    timer = setTimeout(wake, Math.min(next - Date.now(), LONGEST_SLEEP_MILLISECONDS));
  if (next < Infinity && !navigator.onLine) askForBackgroundSync().catch(() => undefined);
}

/** Sends what is due, from now on: at its time, on any change, and when the network returns. */
export function startDispatcher(): void {
  $effect.root(() => {
    $effect(() => {
      storageRevision();
      queueMicrotask(wake);
    });
  });
  addEventListener('online', () => {
    reconnected = true;
    void wake();
  });
  document.addEventListener('visibilitychange', wake);
  addEventListener('beforeunload', (event) => {
    if (isLeavingToSignIn()) return;
    if (waiting.some(({ due }) => due !== undefined)) event.preventDefault();
  });
}
