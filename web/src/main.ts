import { mount } from 'svelte';
import { resumeDraft } from './compose/open-draft.svelte';
import './early/early-sheet.css';
import { takeOverEarlySheet } from './early/take-over';
import { takeMailtoFromAddress } from './original/intake';
import { takeLaunch } from './pwa/launch';
import { watchForInstall } from './pwa/offers.svelte';
import { signInAtStart } from './relay/sign-in';
import { followOtherTabs, loadSettings } from './settings/settings.svelte';
import App from './shell/app.svelte';
import { afterFirstFrame, expectFirstFrame } from './shell/first-frame';
import './ui/base.css';
import { showError } from './ui/toasts.svelte';
import './ui/tokens.css';
import { trackViewport } from './ui/viewport';

async function start(): Promise<void> {
  await signInAtStart();
  await Promise.all([loadSettings().catch(showError), resumeDraft().then(takeOverEarlySheet)]);
  expectFirstFrame();
  followOtherTabs();
  takeLaunch();
  await takeMailtoFromAddress().catch(showError);
  // Fetched ahead of need, so that Send can queue a message after the network has gone.
  await afterFirstFrame(async () => {
    await import('./compose/send');
    (await import('./outbox/dispatcher.svelte')).startDispatcher();
    void (await import('./backup/carry-over')).offerCarryOver();
    (await import('./team/follow')).followTeam();
    (await import('./compose/close-on-lock')).closeOnLock();
    (await import('./worker/client')).mailWorker();
    await (await import('./pwa/register')).registerServiceWorker();
  });
}

// An action that fails says why, unless it has a better place to.
addEventListener('unhandledrejection', (event) => {
  showError(event.reason);
  // A TypeError and its like are bugs, which belong in the console too.
  if (['Error', 'MailError'].includes((event.reason as Error | undefined)?.name ?? ''))
    event.preventDefault();
});
trackViewport();
watchForInstall();
mount(App, { target: document.body });
// Started from the top level, its first request makes the browser parse this whole file again.
queueMicrotask(() => void start());
