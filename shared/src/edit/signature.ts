import type { CommandContext } from '../commands/command';
import { MailError } from '../mail-error';
import { quoteMml } from '../mml/quote';
import { signatureLine } from '../respond/citation/stages';
import { endingLine } from '../respond/cite';
import type { Settings } from '../settings/schema';
import { caretBetween, lineAt, withCaret, type Prose } from './prose';

/** RFC 3676 section 4.3. */
const SEPARATOR = '-- \n';

/** The one place that decides which signature a draft gets. Empty if there is none. */
export function signatureFor({ settings }: Pick<CommandContext, 'settings'>): string {
  return settings.signature
    .replace(/\r\n?/g, '\n')
    .replace(/^-- ?\n/, '')
    .trimEnd();
}

/** Where the separator line starts, or the length of the text if it has no signature. */
export function signatureStart(text: string, settings: Settings): number {
  const lines = text.split('\n');
  const above = lines.slice(0, signatureLine(lines, settings));
  const start = above.reduce((sum, line) => sum + line.length + 1, 0);
  return Math.min(start, text.length);
}

export function appendSignature({ text }: Prose, signature: string, settings: Settings): Prose {
  if (signature === '') {
    throw new MailError('no-signature', 'You have no signature yet. Write one in Settings.');
  }
  const block = `${SEPARATOR}${quoteMml(signature)}\n`;
  if (endingLine(text).endsWith(block)) return withCaret(text, text.length);
  const gap = settings.emptyLineBeforeSignature ? '\n' : '';
  return caretBetween(endingLine(text) + gap + block, '');
}

export function moveToSignature({ text }: Prose, settings: Settings): Prose {
  const separator = lineAt(text, signatureStart(text, settings));
  return withCaret(text, Math.min(separator.to + 1, text.length));
}
