import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

const SELF = ["'self'"];
const NONE = ["'none'"];
/** A worker obeys the policy that its own script is served with, not the page's. */
const KEY_LOOKUP_WORKER = /^\/assets\/key-lookup-worker-[\w-]+\.js$/;
const SCRIPT_WORKER = /^\/assets\/script-worker-[\w-]+\.js$/;

export function securityHeaders(publicUrl: URL | null): MiddlewareHandler {
  const common = {
    xFrameOptions: 'DENY',
    // With no-referrer, some browsers send `Origin: null` on the app's own requests.
    referrerPolicy: 'same-origin',
    permissionsPolicy: { camera: [], microphone: [], geolocation: [] },
    strictTransportSecurity: publicUrl?.protocol === 'https:' && 'max-age=31536000',
  };
  const app = secureHeaders({
    ...common,
    contentSecurityPolicy: {
      defaultSrc: NONE,
      scriptSrc: SELF,
      styleSrc: SELF,
      connectSrc: SELF,
      workerSrc: SELF,
      manifestSrc: SELF,
      imgSrc: [...SELF, 'blob:', 'data:'],
      baseUri: NONE,
      formAction: SELF,
      frameAncestors: NONE,
    },
  });
  const keyLookup = secureHeaders({
    ...common,
    referrerPolicy: 'no-referrer',
    contentSecurityPolicy: { defaultSrc: NONE, connectSrc: ['https:'], frameAncestors: NONE },
  });
  // The page hands this worker the engine's bytes, so it may connect to nothing.
  const scripts = secureHeaders({
    ...common,
    contentSecurityPolicy: {
      defaultSrc: NONE,
      scriptSrc: [...SELF, "'wasm-unsafe-eval'"],
      frameAncestors: NONE,
    },
  });
  return (context, next) => {
    const { path } = context.req;
    if (KEY_LOOKUP_WORKER.test(path)) return keyLookup(context, next);
    return (SCRIPT_WORKER.test(path) ? scripts : app)(context, next);
  };
}
