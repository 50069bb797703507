import { MailError } from '../mail-error';
import { decodeTextFile } from '../read/decode-text-file';
import { SCRIPT_LIMITS, type Script } from './script';

export function checkSource(source: string): void {
  if (source.trim() === '') throw new MailError('script-empty', 'The script is empty.');
  if (source.length > SCRIPT_LIMITS.sourceLength)
    throw new MailError('script-too-long', 'A script may have 200,000 characters at most.');
}

/** Someone else may have written it, so it stays off until the user turns it on. */
export function readScriptFile(
  fileName: string,
  bytes: Uint8Array,
): Omit<Script, 'id' | 'position'> {
  const source = decodeTextFile(bytes).text.replace(/\r\n?/g, '\n');
  if (source.includes('\0'))
    throw new MailError('script-not-text', `“${fileName}” is not a text file.`);
  checkSource(source);
  return { name: fileName.replace(/(?<=.)\.(?:m?js|txt)$/i, ''), source, enabled: false };
}
