import { isPrivateHeader } from '../draft/header-kinds';
import { getHeaders } from '../draft/headers';
import { MailError } from '../mail-error';
import { isBlank, withCrlf } from '../mime/bytes';
import { filterFields, splitRawMessage } from '../mime/raw-fields';
import { profileContent } from '../mime/transfer-encoding';
import { LIMITS } from '../protocol/limits';

function relayFault(message: Uint8Array): string | undefined {
  const { binary, longestLine } = profileContent(message);
  if (longestLine > LIMITS.lineBytes) return `it has a line of over ${LIMITS.lineBytes} bytes`;
  if (binary) return 'it holds binary data or a stray carriage return';
  if (isBlank(message[0])) return 'its first line is not a header';
  const authors = getHeaders(splitRawMessage(message).fields, 'From').length;
  if (authors === 1) return undefined;
  return authors === 0 ? 'it has no From header' : 'it has several From headers';
}

/** The message as SMTP carries it, which is also the form that signatures cover. */
export function resendable(original: Uint8Array): Uint8Array {
  const message = withCrlf(filterFields(original, (field) => !isPrivateHeader(field)));
  const fault = relayFault(message);
  if (!fault) return message;
  throw new MailError(
    'cannot-resend',
    `This message cannot be resent unchanged, because ${fault}. Forward it instead.`,
  );
}
