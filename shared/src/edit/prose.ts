import type { EditState, Selection } from '../commands/command';
import { bodyOffset } from '../draft/text-form';
import type { Range } from '../mail-error';
import { joinBody, splitBody } from '../mml/frame';

/** A body without its security line and attachments, and a selection as offsets into that text. */
export interface Prose extends Selection {
  readonly text: string;
}

export interface TextChange extends Range {
  readonly insert: string;
}

/** A caret in a header counts as one at the end of the text. */
export function proseOf({ draft, selection }: EditState): Prose {
  const { secure, text } = splitBody(draft.body);
  const start = bodyOffset(draft);
  if (Math.max(selection.anchor, selection.head) < start) return withCaret(text, text.length);
  const inside = (offset: number): number =>
    Math.min(text.length, Math.max(0, offset - start - secure.length));
  return { text, anchor: inside(selection.anchor), head: inside(selection.head) };
}

/** Whatever `edit` does, the security line and the attachments stay as they are. */
export function editProse(state: EditState, edit: (prose: Prose) => Prose): EditState {
  const { text, anchor, head } = edit(proseOf(state));
  const frame = splitBody(state.draft.body);
  const start = bodyOffset(state.draft) + frame.secure.length;
  return {
    draft: { ...state.draft, body: joinBody({ ...frame, text }) },
    selection: { anchor: start + anchor, head: start + head },
  };
}

export function withCaret(text: string, caret: number): Prose {
  return { text, anchor: caret, head: caret };
}

export function caretBetween(before: string, after: string): Prose {
  return withCaret(before + after, before.length);
}

export function selectedRange({ anchor, head }: Selection): Range {
  return { from: Math.min(anchor, head), to: Math.max(anchor, head) };
}

/** Selects the range in the direction of an earlier selection. */
export function reselect(text: string, { from, to }: Range, earlier: Selection): Prose {
  return earlier.head < earlier.anchor
    ? { text, anchor: to, head: from }
    : { text, anchor: from, head: to };
}

export function lineAt(text: string, offset: number): Range {
  const end = text.indexOf('\n', offset);
  return {
    from: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1,
    to: end === -1 ? text.length : end,
  };
}

/** The lines that the selection touches. One that ends at the start of a line leaves that out. */
export function selectedLines(prose: Prose): Range {
  const { from, to } = selectedRange(prose);
  return { from: lineAt(prose.text, from).from, to: lineAt(prose.text, Math.max(from, to - 1)).to };
}

/** The changes are in order and do not overlap. */
export function applyChanges(text: string, changes: readonly TextChange[]): string {
  const pieces = changes.map(
    ({ from, insert }, index) => text.slice(changes[index - 1]?.to ?? 0, from) + insert,
  );
  return pieces.join('') + text.slice(changes.at(-1)?.to ?? 0);
}
