import { search, searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** The browser's own search sees only the lines that the editor has drawn. */
export const findInText: Extension = [
  search({ top: true }),
  keymap.of(
    searchKeymap.filter(({ key }) => ['Mod-f', 'F3', 'Mod-g', 'Escape'].includes(key ?? '')),
  ),
  EditorView.theme({
    '.cm-panels': {
      zIndex: '1',
      borderColor: 'var(--hairline) !important',
      background: 'var(--paper) !important',
      color: 'var(--muted) !important',
    },
    '.cm-textfield, .cm-button': {
      border: '1px solid var(--outline) !important',
      borderRadius: '6px',
      background: 'var(--paper) !important',
      color: 'var(--ink)',
      fontSize: 'var(--text-ui)',
    },
    '.cm-searchMatch': { background: 'var(--selection) !important' },
  }),
];
