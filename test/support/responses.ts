import { randomBytes } from 'node:crypto';
import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import { checkDraft } from '@sealwax/shared/checks/run-checks';
import type { Draft } from '@sealwax/shared/draft/draft';
import { setHeader } from '@sealwax/shared/draft/headers';
import { readMessage } from '@sealwax/shared/read/read-message';
import { PASS_ON, type PassOnKind } from '@sealwax/shared/respond/pass-on';
import type { Response } from '@sealwax/shared/respond/response';
import { resolveSettings, type Settings } from '@sealwax/shared/settings/schema';

const ADA = {
  id: 'ada',
  name: 'Ada',
  address: 'ada@example.org',
  otherAddresses: [],
  cancelSecret: 'ExampleSecret',
};

export function contextWith(settings: Partial<Settings> = {}) {
  return {
    settings: resolveSettings(settings),
    identities: [ADA],
    now: () => new Date(),
    randomBytes,
    ask: () => Promise.reject(new Error('No question was expected.')),
  };
}

export async function passOn(
  kind: PassOnKind,
  message: string | Uint8Array,
  settings?: Partial<Settings>,
) {
  return PASS_ON[kind].respond(await readMessage(Buffer.from(message)), contextWith(settings));
}

export function filledIn(draft: Draft, values: Record<string, string>): Draft {
  const headers = Object.entries(values).reduce(
    (all, [name, value]) => setHeader(all, name, value),
    draft.headers,
  );
  return { ...draft, headers };
}

/** Fills in headers, and then does what Send does. */
export async function send(
  { draft, contents }: Pick<Response, 'draft'> & Partial<Response>,
  values: Record<string, string>,
  settings?: Partial<Settings>,
) {
  const context = contextWith(settings);
  const filled = filledIn(draft, values);
  const findings = await checkDraft(filled, { ...context, server: null });
  const error = findings.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);
  const { submissions, articleFile } = await buildSubmissions(filled, {
    ...context,
    keys: [],
    readFile: async ({ id }) => contents?.get(id) ?? Promise.reject(new Error(`No file ${id}`)),
    protector: () => Promise.reject(new Error('No protector was expected.')),
  });
  const sent = submissions.map((each) => ({
    ...each,
    wire: Buffer.from(each.bytes).toString('latin1'),
  }));
  return { sent, articleFile, wire: sent[0]?.wire ?? '' };
}
