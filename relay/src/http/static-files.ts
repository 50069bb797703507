import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Handler } from 'hono';
import { getMimeType } from 'hono/utils/mime';

const ENCODINGS = [
  { name: 'br', suffix: '.br' },
  { name: 'gzip', suffix: '.gz' },
  { name: null, suffix: '' },
];
/** No segment starts with a dot, so no path leaves the folder. */
const SAFE_PATH = /^(?:\/[\w@~+-][\w@~+.-]*)+$/;

function acceptedEncodings(header: string): string[] {
  return header
    .toLowerCase()
    .split(',')
    .filter((item) => !/q=0(?:\.0*)?$/.test(item.trim()))
    .map((item) => item.split(';')[0]?.trim() ?? '');
}

/** Serves the built app, preferring the compressed copies that lie beside each file. */
export function staticFiles(root: string): Handler {
  return async (context) => {
    const path = context.req.path === '/' ? '/index.html' : context.req.path;
    if (!SAFE_PATH.test(path)) return context.notFound();
    const accepted = acceptedEncodings(context.req.header('Accept-Encoding') ?? '');
    for (const { name, suffix } of ENCODINGS) {
      if (name && !accepted.includes(name)) continue;
      const file = join(root, path + suffix);
      const found = await stat(file).catch(() => null);
      if (!found?.isFile()) continue;
      const bytes = await readFile(file);
      if (name) context.header('Content-Encoding', name);
      return context.body(bytes, 200, {
        'Content-Type': getMimeType(path) ?? 'application/octet-stream',
        // Names under /assets/ hold a hash of their content.
        'Cache-Control': path.startsWith('/assets/')
          ? 'public, max-age=31536000, immutable'
          : 'no-cache',
        Vary: 'Accept-Encoding',
      });
    }
    if (path === '/index.html')
      return context.text('The app is not built. Run: npm run build', 404);
    return context.notFound();
  };
}
