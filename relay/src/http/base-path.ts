import type { MiddlewareHandler } from 'hono';
import { getPath } from 'hono/utils/url';

/** The path that routes see. A proxy may pass the base path on or take it off: both work. */
export function pathWithin(basePath: string): (request: Request) => string {
  return (request) => {
    const path = getPath(request);
    return path.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path;
  };
}

/** The app's addresses are relative, so they are right only after the closing slash. */
export function addClosingSlash(basePath: string): MiddlewareHandler {
  return async (context) => context.redirect(`${basePath}/${new URL(context.req.url).search}`, 308);
}
