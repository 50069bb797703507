import { bodyOf } from '../files/outlook/body';
import { attachmentsOf } from '../files/outlook/to-mime';
import type { Attachment } from '../original';
import { readTnef } from './tnef';

/** The body and the files that Outlook packed into winmail.dat. */
export function unpackWinmail(bytes: Uint8Array): {
  text: string;
  html: string;
  files: Attachment[];
} {
  const message = readTnef(bytes);
  const { text, html } = bodyOf(message);
  return {
    text: text.replace(/\r\n?/g, '\n'),
    html,
    files: attachmentsOf(message).map(({ filename, type, bytes }) => ({ filename, type, bytes })),
  };
}
