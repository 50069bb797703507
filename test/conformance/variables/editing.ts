import { textOf, type Variables } from './variable';

export const editing: Variables = {
  'message-fill-column': (value) => (value ? { fillColumn: Number(value) } : { autoFill: false }),
  'fill-column': (value) => ({ fillColumn: Number(value) }),
  'sentence-end-double-space': (value) => ({ twoSpacesAfterSentence: Boolean(value) }),
  'message-elide-ellipsis': (value) => ({ elisionMark: textOf(value) }),
  'message-mark-insert-begin': (value) => ({ excerptStart: textOf(value) }),
  'message-mark-insert-end': (value) => ({ excerptEnd: textOf(value) }),
  'message-signature': (value) => ({ signature: textOf(value) }),
  'message-signature-insert-empty-line': (value) => ({ emptyLineBeforeSignature: Boolean(value) }),
};
