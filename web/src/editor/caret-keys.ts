import { standardKeymap } from '@codemirror/commands';
import { Prec, type Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';

/**
 * Moving, selecting and deleting. These bring CodeMirror's language support with them, so they are
 * not in the first load: the browser's own keys serve until they arrive.
 */
export const caretKeys: Extension = Prec.low(keymap.of(standardKeymap));
