import { MailError } from '../mail-error';
import { attachedName, splitBody } from '../mml/frame';
import type { Draft, DraftFile } from './draft';
import { getHeader, getHeaders } from './headers';
import { RESEND_HEADER } from './kind';

/** The message to pass on. Anything else in the draft would be lost, so it is refused. */
export function resentFile({ headers, body, files }: Draft): DraftFile {
  const file = files.find(({ name }) => name === getHeader(headers, RESEND_HEADER));
  if (!file) {
    throw new MailError(
      'missing-file',
      'The message to resend is no longer attached. Open it again.',
    );
  }
  const { secure, text, attachments } = splitBody(body);
  if (secure || text.trim() || attachments.some((tag) => attachedName(tag) !== file.name)) {
    throw new MailError(
      'cannot-resend',
      'A resent message goes unchanged, so it cannot be signed or take more text or files. Forward it instead.',
    );
  }
  const stray = ['To', 'Cc', 'Bcc'].find((name) => getHeaders(headers, name).some(Boolean));
  if (!stray) return file;
  throw new MailError(
    'cannot-resend',
    `A resent message keeps its own ${stray}. Put these recipients in Resent-${stray}.`,
  );
}
