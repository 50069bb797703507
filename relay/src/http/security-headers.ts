import type { MiddlewareHandler } from 'hono';
import type { RelayEnvironment } from './relay';

/** A worker obeys the policy that its own script is served with, not the page's. */
const KEY_LOOKUP_WORKER = /^\/assets\/key-lookup-worker-[\w-]+\.js$/;
const SCRIPT_WORKER = /^\/assets\/script-worker-[\w-]+\.js$/;

const FOR_DATA = /Security|Resource-Policy|Content-Type-Options/;

const APP_POLICY = [
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'self'",
];

export function securityHeaders(publicUrl: URL | null): MiddlewareHandler<RelayEnvironment> {
  const headersOf = (policy: string[], referrerPolicy = 'same-origin'): [string, string][] =>
    Object.entries({
      'Content-Security-Policy': ["default-src 'none'", ...policy, "frame-ancestors 'none'"].join(
        '; ',
      ),
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Resource-Policy': 'same-origin',
      'Origin-Agent-Cluster': '?1',
      'Permissions-Policy': 'camera=(), microphone=(), geolocation=()',
      // With no-referrer, some browsers send `Origin: null` on the app's own requests.
      'Referrer-Policy': referrerPolicy,
      ...(publicUrl?.protocol === 'https:' && { 'Strict-Transport-Security': 'max-age=31536000' }),
      'X-Content-Type-Options': 'nosniff',
      'X-DNS-Prefetch-Control': 'off',
      'X-Frame-Options': 'DENY',
    });
  const app = headersOf(APP_POLICY);
  const keyLookup = headersOf(['connect-src https:'], 'no-referrer');
  // The page hands this worker the engine's bytes, so it may connect to nothing.
  const scripts = headersOf(["script-src 'self' 'wasm-unsafe-eval'"]);

  // Data runs no code and opens no window, and every submission would pay for the other headers.
  const data = headersOf([]).filter(([name]) => FOR_DATA.test(name));

  function headersFor(path: string): [string, string][] {
    if (path.startsWith('/api/submissions')) return data;
    if (KEY_LOOKUP_WORKER.test(path)) return keyLookup;
    return SCRIPT_WORKER.test(path) ? scripts : app;
  }

  // Hono's secureHeaders would build and check them all again for each submission.
  return ({ req, env }, next) => {
    for (const [name, value] of headersFor(req.path)) env.outgoing.setHeader(name, value);
    return next();
  };
}
