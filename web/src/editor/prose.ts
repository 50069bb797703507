import { history, historyKeymap, insertNewline } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { pastedText } from './clipboard';

const theme = EditorView.theme({
  '&': { flex: '1', minWidth: '0', fontSize: 'var(--editor-size, 1rem)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { overflow: 'visible', fontFamily: 'inherit', lineHeight: '1.6' },
  '.cm-content': { padding: '20px 0 48px', caretColor: 'var(--accent-ink) !important' },
  '.cm-line': { padding: '0' },
  // Outside the editable text, where no keyboard can mistake it for a word.
  '&.cm-empty::before': {
    content: '"Write your message"',
    position: 'absolute',
    top: '20px',
    color: 'var(--muted)',
    lineHeight: '1.6',
    pointerEvents: 'none',
  },
});

/** The editor hears of a selection a moment after it is made, and text may come sooner. */
function takeUpSelection(view: EditorView): void {
  const made = getSelection();
  if (!view.state.selection.main.empty || !made?.anchorNode || !made.focusNode || made.isCollapsed)
    return;
  const anchor = view.posAtDOM(made.anchorNode, made.anchorOffset);
  view.dispatch({ selection: { anchor, head: view.posAtDOM(made.focusNode, made.focusOffset) } });
}

/** The browser would copy the look of a mark that is typed over into an inline style, against the CSP. */
const typeOverMarks = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data) return false;
    takeUpSelection(view);
    if (view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), {
      scrollIntoView: true,
      userEvent: 'input.type',
    });
    return true;
  },
});

/** CodeMirror's defaults suit code; these make it behave as a text area does. */
export function prose(label = 'Message'): Extension {
  return [
    theme,
    typeOverMarks,
    history(),
    keymap.of([{ key: 'Enter', run: insertNewline, shift: insertNewline }, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.editorAttributes.compute(['doc'], ({ doc }) => ({
      class: doc.length === 0 ? 'cm-empty' : '',
    })),
    EditorView.perLineTextDirection.of(true),
    EditorView.scrollMargins.of(() => ({ top: 24, bottom: 24 })),
    EditorView.clipboardInputFilter.of(pastedText),
    EditorView.contentAttributes.of({
      'aria-label': label,
      spellcheck: 'true',
      autocorrect: 'on',
      autocapitalize: 'sentences',
      writingsuggestions: 'true',
      tabindex: '0',
    }),
  ];
}
