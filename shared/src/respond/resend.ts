import { resendable } from '../build/resendable';
import { describesContent, headerMatches } from '../draft/header-kinds';
import { isNamed } from '../draft/headers';
import { RESEND_HEADER } from '../draft/kind';
import { filterFields } from '../mime/raw-fields';
import type { Original } from '../read/original';
import { isEncrypted } from '../security/unseal/protection';
import { carry, messageFile } from './forward/carried-files';
import { passingSender } from './passing-sender';
import type { Response, ResponseContext } from './response';

const NOTE = 'The message goes on unchanged, under its author’s name. Replies go to the author.';
const SEALED_NOTE = 'It stays encrypted, and opens only for those it was first sent to.';

export function resend(original: Original, context: ResponseContext): Response {
  const kept = filterFields(
    original.root.source,
    (field) =>
      describesContent(field) ||
      isNamed(field, 'From') ||
      !headerMatches(context.settings.resendIgnoredHeaders, field),
  );
  const file = messageFile(original, resendable(kept));
  const isSealed = isEncrypted(original.protection);
  // This draft is stored in the clear, so its file is not named after a hidden subject.
  const { body, files, contents } = carry(
    '',
    [isSealed ? { ...file, filename: 'encrypted.eml' } : file],
    context,
  );
  const headers = [
    { name: 'Resent-From', value: passingSender(original, context) },
    { name: 'Resent-To', value: '' },
    ...files.map(({ name }) => ({ name: RESEND_HEADER, value: name })),
  ];
  return {
    draft: { headers, body, files },
    contents,
    notes: isSealed ? [NOTE, SEALED_NOTE] : [NOTE],
  };
}
