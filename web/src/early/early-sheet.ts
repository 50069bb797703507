// A script of its own, which imports no code. On a first visit over a slow link it puts up plain
// fields to write in while the app is on its way. `take-over.ts` moves their text into the app.
import type { RelayStatus } from '@sealwax/shared/protocol/status';

const PATIENCE_MILLISECONDS = 100;

function isAppOnItsWay(): boolean {
  const script = document.querySelector<HTMLScriptElement>('script:not([async])');
  return script !== null && performance.getEntriesByName(script.src).length === 0;
}

/** Otherwise the app may open on something else: a link's message, a page or a stored draft. */
function opensOnBlankSheet(): boolean {
  return /^$|^#token=/.test(location.hash) && !location.search && localStorage.length === 0;
}

async function show(): Promise<void> {
  if (!isAppOnItsWay() || !opensOnBlankSheet()) return;
  window.earlyStatus = fetch('api/status');
  const { auth, user, mode } = (await (await window.earlyStatus).clone().json()) as RelayStatus;
  // Signing in may leave the page, and the text would be lost.
  if ((auth !== 'none' && !user) || !isAppOnItsWay()) return;

  const template = document.querySelector<HTMLTemplateElement>('#early-template');
  if (template) document.body.append(template.content);
  const sheet = document.getElementById('early');
  // Nothing is stored until the app takes over.
  addEventListener('beforeunload', (event) => {
    const fields = document.querySelectorAll<HTMLInputElement>('#early :is(input, textarea)');
    if ([...fields].some(({ value }) => value !== '')) event.preventDefault();
  });
  sheet?.classList.toggle('below-banner', mode === 'catcher');
  sheet?.querySelector<HTMLElement>(user?.includes('@') ? '[name=To]' : '[name=From]')?.focus();
}

// If anything here fails, the page just waits for the app.
setTimeout(() => show().catch(() => undefined), PATIENCE_MILLISECONDS);
