import type { Draft } from '../draft/draft';
import type { EditState } from './command';

/** The draft with a caret at this offset of its text form, and nothing selected. */
export function stateAt(draft: Draft, caret: number): EditState {
  return { draft, selection: { anchor: caret, head: caret } };
}
