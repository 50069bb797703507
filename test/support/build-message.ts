import { randomBytes } from 'node:crypto';
import { buildSubmissions, type BuildContext } from '@sealwax/shared/build/build-submissions';
import type { Draft } from '@sealwax/shared/draft/draft';
import { mediaTypeOf } from '@sealwax/shared/draft/media-type';
import { attachmentTag } from '@sealwax/shared/mml/frame';
import { resolveSettings, type Settings } from '@sealwax/shared/settings/schema';

export interface MessageInput {
  /** Laid over a From and a To. */
  headers?: Record<string, string>;
  body?: string;
  /** Attached after the body, by name. */
  files?: Record<string, Uint8Array>;
  settings?: Partial<Settings>;
  context?: Partial<BuildContext>;
}

export function draftOf(input: MessageInput): Draft {
  const files = Object.entries(input.files ?? {}).map(([name, { length }]) => ({
    id: name,
    name,
    type: mediaTypeOf(name),
    size: length,
  }));
  const headers = { From: 'Ada Tester <ada@example.org>', To: 'ana@example.org', ...input.headers };
  return {
    headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
    body: (input.body ?? 'Hello.\n') + files.map(attachmentTag).join(''),
    files,
  };
}

export function buildContext(input: MessageInput): BuildContext {
  return {
    settings: resolveSettings(input.settings),
    identities: [],
    now: () => new Date(),
    randomBytes,
    keys: [],
    readFile: async ({ id }) => input.files?.[id] ?? Promise.reject(new Error(`No file ${id}`)),
    protector: () => Promise.reject(new Error('No protector was expected.')),
    ...input.context,
  };
}

export async function buildMessage(input: MessageInput) {
  const draft = draftOf(input);
  const { submissions, ...built } = await buildSubmissions(draft, buildContext(input));
  const [submission] = submissions;
  if (!submission || submissions.length > 1) throw new Error('One submission was expected.');
  const raw = Buffer.from(submission.bytes);
  const wire = raw.toString();
  const head = wire.slice(0, wire.indexOf('\r\n\r\n') + 2);
  return { ...built, ...submission, draft, raw, wire, head };
}
