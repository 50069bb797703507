import type { Draft } from '@sealwax/shared/draft/draft';
import { signatureStart } from '@sealwax/shared/edit/signature';
import { splitBody } from '@sealwax/shared/mml/frame';
import type { Settings } from '@sealwax/shared/settings/schema';
import { GAP, gapLabelled } from '@sealwax/shared/template/gap-marks';

function withVariablesForGaps(source: string): string {
  return source.replace(
    GAP,
    (_mark, label: string, alignment = '') => `$(${gapLabelled(label)}${alignment})`,
  );
}

function asField(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ').replace(/[\\$?,()"]/g, '\\$&');
}

export function attachSource(fileName: string): string {
  return `$(attach:${asField(fileName)})`;
}

/** A template that writes this text again. The signature is left to the identity. */
export function sourceFromDraft(
  { body }: Pick<Draft, 'body'>,
  { subject, fileNames }: { subject: string; fileNames: readonly string[] },
  settings: Settings,
): string {
  const { secure, text } = splitBody(body);
  const words = text.slice(0, signatureStart(text, settings)).replaceAll('$', () => '$$');
  const header = subject && `$(header:Subject?${asField(subject)})`;
  return secure + withVariablesForGaps(words + header) + fileNames.map(attachSource).join('');
}
