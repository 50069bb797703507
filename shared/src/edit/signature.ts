import type { CommandContext } from '../commands/command';
import type { Draft } from '../draft/draft';
import { identityOf } from '../identity/own-address';
import { MailError } from '../mail-error';
import { quoteMml } from '../mml/quote';
import { signatureLine } from '../respond/citation/stages';
import { endingLine } from '../respond/cite';
import type { Settings } from '../settings/schema';
import { caretBetween, lineAt, withCaret, type Prose } from './prose';

/** RFC 3676 section 4.3. */
const SEPARATOR = '-- \n';

/** Without a separator of its own, or space at its end. */
export function tidySignature(signature = ''): string {
  return signature
    .replace(/\r\n?/g, '\n')
    .replace(/^\n*(?:-- ?\n)?/, '')
    .trimEnd();
}

/** The signature as it stands in a body. Empty if there is none. */
export function signatureBlock(signature?: string): string {
  const tidy = tidySignature(signature);
  return tidy && SEPARATOR + quoteMml(tidy);
}

/** That of the draft's identity, or else the one in the settings. Empty if there is none. */
export function signatureFor(
  { settings, identities = [] }: Pick<CommandContext, 'settings'> & Partial<CommandContext>,
  draft?: Pick<Draft, 'headers'>,
): string {
  const identity = draft ? identityOf(draft, identities) : identities[0];
  return tidySignature(identity?.signature) || tidySignature(settings.signature);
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
    throw new MailError('no-signature', 'You have no signature yet. Write one in Identities.');
  }
  const block = `${signatureBlock(signature)}\n`;
  if (endingLine(text).endsWith(block)) return withCaret(text, text.length);
  const gap = settings.emptyLineBeforeSignature ? '\n' : '';
  return caretBetween(endingLine(text) + gap + block, '');
}

export function moveToSignature({ text }: Prose, settings: Settings): Prose {
  const separator = lineAt(text, signatureStart(text, settings));
  return withCaret(text, Math.min(separator.to + 1, text.length));
}
