import type { SignInFailure } from '@sealwax/shared/protocol/status';

const PLACE = 'sealwax-place-1';
const FAILURE = '#sign-in=';

let leaving = false;

/** True while the page goes off to sign in, which is the way to get waiting mail sent. */
export function isLeavingToSignIn(): boolean {
  return leaving;
}

/** Goes through the provider or the proxy. The service worker leaves this address to the network. */
export function leaveToSignIn(): void {
  try {
    // The fragment may hold a mailto link, which no server should see.
    sessionStorage.setItem(PLACE, location.hash);
  } catch {
    // The app then opens on the draft.
  }
  leaving = true;
  addEventListener('pageshow', () => (leaving = false), { once: true });
  location.assign('api/login');
}

function takePlace(): string | null {
  try {
    const place = sessionStorage.getItem(PLACE);
    sessionStorage.removeItem(PLACE);
    return place;
  } catch {
    return null;
  }
}

/** Returns to the page that was left for a sign-in, and says why that failed, if it did. */
export function arriveFromSignIn(): SignInFailure | undefined {
  const { hash } = location;
  const failure = hash.startsWith(FAILURE) ? hash.slice(FAILURE.length) : undefined;
  const place = takePlace();
  if (failure !== undefined || (place && !hash)) {
    history.replaceState(null, '', location.pathname + (place ?? ''));
    dispatchEvent(new HashChangeEvent('hashchange'));
  }
  return failure as SignInFailure | undefined;
}
