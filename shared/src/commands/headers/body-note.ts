import { joinBody, splitBody } from '../../mml/frame';
import { quoteMml } from '../../mml/quote';
import { signatureLine } from '../../respond/citation/stages';
import type { Settings } from '../../settings/schema';

/** Adds a line at the end of the prose: above the signature and the attached files. */
export function withNote(
  body: string,
  note: string,
  settings: Settings,
  isOutdated: (line: string) => boolean,
): string {
  if (note.trim() === '') return body;
  const frame = splitBody(body);
  const lines = frame.text.split('\n');
  const signature = lines.splice(signatureLine(lines, settings));
  if (signature.length === 0) {
    if (lines.at(-1) === '') lines.pop();
    signature.push('');
  }
  const kept = lines.filter((line) => !isOutdated(line));
  return joinBody({ ...frame, text: kept.concat(quoteMml(note), signature).join('\n') });
}
