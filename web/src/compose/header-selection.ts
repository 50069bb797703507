import type { Selection } from '@sealwax/shared/commands/command';
import type { Header } from '@sealwax/shared/draft/draft';
import { headerSpans } from '@sealwax/shared/draft/text-form';
import { fieldId } from './field-names';

/** A field's caret in the text form. After chips, that is the end of the list. */
export function selectionInField(
  headers: readonly Header[],
  field: HTMLInputElement,
): Selection | undefined {
  const span = headerSpans(headers).find(({ header }) => fieldId(header.name) === field.id);
  if (!span) return undefined;
  const holdsWholeValue = field.value.length === span.valueEnd - span.valueStart;
  if (!holdsWholeValue) return { anchor: span.valueEnd, head: span.valueEnd };
  return {
    anchor: span.valueStart + (field.selectionStart ?? 0),
    head: span.valueStart + (field.selectionEnd ?? 0),
  };
}
