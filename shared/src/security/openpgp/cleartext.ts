import { MailError } from '../../mail-error';
import { fromByteString, toByteString } from '../unseal/byte-string';

const BEGIN = '-----BEGIN PGP SIGNED MESSAGE-----';

function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end -= 1;
  return line.slice(0, end);
}

export function isCleartext(bytes: Uint8Array): boolean {
  return toByteString(bytes.subarray(0, 256)).trimStart().startsWith(BEGIN);
}

/** RFC 9580 section 7, on bytes: the library takes the text as UTF-8, and mail is in any charset. */
export function splitCleartext(
  bytes: Uint8Array,
): Record<'content' | 'signed' | 'signature', Uint8Array> {
  const lines = toByteString(bytes).trimStart().split(/\r?\n/);
  const start = lines.findIndex((line) => line.trim() === '') + 1;
  const end = lines.findIndex((line) => line.startsWith('-----BEGIN PGP SIGNATURE-----'));
  if (start === 0 || end < start) {
    throw new MailError('damaged', 'The signed text is not followed by its signature.');
  }
  const text = lines.slice(start, end).map((line) => line.replace(/^- /, ''));
  return {
    content: fromByteString(text.join('\r\n') + (text.at(-1) ? '\r\n' : '')),
    signed: fromByteString(text.map(withoutTrailingBlanks).join('\r\n')),
    signature: fromByteString(lines.slice(end).join('\n')),
  };
}
