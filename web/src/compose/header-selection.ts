import type { Selection } from '@sealwax/shared/commands/command';
import type { Header } from '@sealwax/shared/draft/draft';
import { formatHeaderLine } from '@sealwax/shared/draft/text-form';
import { fieldId } from './field-names';

interface ValueSpan {
  readonly name: string;
  readonly lineStart: number;
  readonly from: number;
  readonly to: number;
}

/** Where each header's value stands in the draft's text form. */
export function valueSpans(headers: readonly Header[]): ValueSpan[] {
  let offset = 0;
  return headers.map((header) => {
    const lineStart = offset;
    offset += formatHeaderLine(header).length;
    return {
      name: header.name,
      lineStart,
      from: lineStart + header.name.length + 2,
      to: offset - 1,
    };
  });
}

/** A field's caret in the text form. After chips, that is the end of the list. */
export function selectionInField(
  headers: readonly Header[],
  field: HTMLInputElement,
): Selection | undefined {
  const span = valueSpans(headers).find(({ name }) => fieldId(name) === field.id);
  if (!span) return undefined;
  const holdsWholeValue = field.value.length === span.to - span.from;
  if (!holdsWholeValue) return { anchor: span.to, head: span.to };
  return {
    anchor: span.from + (field.selectionStart ?? 0),
    head: span.from + (field.selectionEnd ?? 0),
  };
}
