import * as commands from '@codemirror/commands';
import { openSearchPanel } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, type Command } from '@codemirror/view';
import { killed, rememberKill } from './kill-ring';

/** Each moves the caret, or extends the region while the mark is active. */
const MOTIONS: Readonly<Record<string, readonly [Command, Command]>> = {
  'C-f': [commands.cursorCharForward, commands.selectCharForward],
  'C-b': [commands.cursorCharBackward, commands.selectCharBackward],
  'C-n': [commands.cursorLineDown, commands.selectLineDown],
  'M-n': [commands.cursorLineDown, commands.selectLineDown],
  'C-p': [commands.cursorLineUp, commands.selectLineUp],
  'C-a': [commands.cursorLineStart, commands.selectLineStart],
  'C-e': [commands.cursorLineEnd, commands.selectLineEnd],
  'M-f': [commands.cursorGroupForward, commands.selectGroupForward],
  'M-b': [commands.cursorGroupBackward, commands.selectGroupBackward],
  'C-v': [commands.cursorPageDown, commands.selectPageDown],
  'M-v': [commands.cursorPageUp, commands.selectPageUp],
  'M-<': [commands.cursorDocStart, commands.selectDocStart],
  'M->': [commands.cursorDocEnd, commands.selectDocEnd],
};

/** Emacs' own editing keys: motion, the mark, the kill ring and undo. */
export function emacsEditing(): {
  keys: Record<string, (view: EditorView) => unknown>;
  extension: Extension;
} {
  let markActive = false;
  /** What the very last change was, since kills in a row join and only a yank can be rotated. */
  let last: { kind: 'kill' } | { kind: 'yank'; from: number; index: number } | undefined;

  function kill(view: EditorView, to: number): void {
    const { head } = view.state.selection.main;
    const range = { from: Math.min(head, to), to: Math.max(head, to) };
    const side = to < head ? 'before' : 'after';
    rememberKill(
      view.state.sliceDoc(range.from, range.to),
      view.state,
      last?.kind === 'kill' ? side : undefined,
    );
    view.dispatch({ changes: range, scrollIntoView: true, userEvent: 'delete.cut' });
    last = { kind: 'kill' };
  }

  function yank(view: EditorView, from: number, index: number): void {
    const insert = killed(index, view.state);
    const changes = { from, to: view.state.selection.main.to, insert };
    view.dispatch({
      changes,
      selection: { anchor: from + insert.length },
      scrollIntoView: true,
      userEvent: 'input.paste',
    });
    last = { kind: 'yank', from, index };
  }

  function dropMark(view: EditorView): void {
    markActive = false;
    view.dispatch({ selection: { anchor: view.state.selection.main.head } });
  }

  const killRegion = (view: EditorView): void => kill(view, view.state.selection.main.anchor);
  const killWord =
    (forward: boolean) =>
    (view: EditorView): void =>
      kill(view, view.moveByGroup(view.state.selection.main, forward).head);

  const keys: Record<string, (view: EditorView) => unknown> = {
    'C-SPC'(view) {
      dropMark(view);
      markActive = true;
    },
    'C-g': dropMark,
    'C-x C-x'(view) {
      const { anchor, head } = view.state.selection.main;
      view.dispatch({ selection: { anchor: head, head: anchor }, scrollIntoView: true });
      markActive = true;
    },
    'C-x h': commands.selectAll,
    'C-w': killRegion,
    'C-x W': killRegion,
    'M-w'(view) {
      const { from, to } = view.state.selection.main;
      rememberKill(view.state.sliceDoc(from, to), view.state);
      dropMark(view);
    },
    'C-k'(view) {
      const { head } = view.state.selection.main;
      kill(
        view,
        Math.min(Math.max(view.state.doc.lineAt(head).to, head + 1), view.state.doc.length),
      );
    },
    'M-d': killWord(true),
    'M-DEL': killWord(false),
    'C-y': (view) => yank(view, view.state.selection.main.from, 0),
    'M-y': (view) => last?.kind === 'yank' && yank(view, last.from, last.index + 1),
    'C-d': commands.deleteCharForward,
    'C-o': commands.splitLine,
    'C-t': commands.transposeChars,
    'C-x T': commands.transposeChars,
    'C-/': commands.undo,
    'C-_': commands.undo,
    'C-x u': commands.undo,
    'C-s': openSearchPanel,
  };
  for (const [key, [move, select]] of Object.entries(MOTIONS))
    keys[key] = (view) => (markActive ? select : move)(view);

  const extension = EditorView.updateListener.of(({ docChanged, selectionSet }) => {
    if (docChanged) markActive = false;
    if (docChanged || selectionSet) last = undefined;
  });
  return { keys, extension };
}
