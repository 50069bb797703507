import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import type { PartOutline } from '@sealwax/shared/build/outline';
import type { Draft } from '@sealwax/shared/draft/draft';
import type { Identity } from '@sealwax/shared/identity/identity';
import { MailError } from '@sealwax/shared/mail-error';
import type { Settings } from '@sealwax/shared/settings/schema';
import type { BuiltSubmission } from '../storage/outgoing';
import { environment } from './environment';
import { protector } from './keyring';

export interface FinishedMessage {
  readonly submissions: readonly BuiltSubmission[];
  readonly outline: PartOutline;
  /** A news article to save, which is not among the submissions. */
  readonly articleFile?: File;
}

export async function build(
  draft: Draft,
  files: ReadonlyMap<string, Blob>,
  settings: Settings,
  sizeLimit: number,
  identities: readonly Identity[] = [],
): Promise<FinishedMessage> {
  const { submissions, outline, articleFile } = await buildSubmissions(draft, {
    ...environment,
    settings,
    sizeLimit,
    identities,
    protector,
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
    articleFile:
      articleFile && new File([articleFile.bytes], articleFile.name, { type: 'message/rfc822' }),
    submissions: submissions.map(({ from, to, bytes }) => ({
      from,
      to,
      content: new Blob([bytes]),
    })),
  };
}
