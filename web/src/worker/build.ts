import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import type { PartOutline } from '@sealwax/shared/build/outline';
import type { Draft, Header } from '@sealwax/shared/draft/draft';
import type { Identity } from '@sealwax/shared/identity/identity';
import { MailError } from '@sealwax/shared/mail-error';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import type { Settings } from '@sealwax/shared/settings/schema';
import type { BuiltSubmission } from '../outbox/outgoing-message';
import { environment } from './environment';
import { protector } from './keyring';

export interface FinishedMessage {
  readonly submissions: readonly BuiltSubmission[];
  readonly outline: PartOutline;
  /** For an encrypted message, the headers that stay readable from outside. */
  readonly outside?: readonly Header[];
  /** A news article to save, which is not among the submissions. */
  readonly articleFile?: File;
}

export async function build(
  draft: Draft,
  files: ReadonlyMap<string, Blob>,
  settings: Settings,
  sizeLimit: number,
  identities: readonly Identity[] = [],
  keys: readonly KeyRecord[] = [],
): Promise<FinishedMessage> {
  const { submissions, outline, outside, articleFile } = await buildSubmissions(draft, {
    ...environment,
    settings,
    sizeLimit,
    identities,
    keys,
    protector: (method) => protector(method, keys, settings),
    async readFile({ id, name }) {
      const bytes = await files
        .get(id)
        ?.arrayBuffer()
        .catch(() => undefined);
      if (bytes) return new Uint8Array(bytes);
      throw new MailError('unreadable-file', `“${name}” cannot be read. Attach it again.`);
    },
  });
  return {
    outline,
    outside,
    articleFile:
      articleFile && new File([articleFile.bytes], articleFile.name, { type: 'message/rfc822' }),
    submissions: submissions.map(({ from, to, bytes }) => ({
      from,
      to,
      content: new Blob([bytes]),
    })),
  };
}
