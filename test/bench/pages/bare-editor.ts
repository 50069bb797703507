import { history, historyKeymap, standardKeymap } from '@codemirror/commands';
import { EditorView, keymap } from '@codemirror/view';

Object.assign(window, {
  edit: (doc: string): void =>
    new EditorView({
      doc,
      parent: document.body,
      extensions: [
        history(),
        keymap.of([...standardKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
      ],
    }).focus(),
});
