import { Prec } from '@codemirror/state';
import { drawSelection, EditorView } from '@codemirror/view';
import { getCM, vim, Vim } from '@replit/codemirror-vim';
import { runCommand } from '../commands/run-command';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import type { Keymap } from './keymap.svelte';

const theme = EditorView.theme({
  '.cm-selectionBackground': { background: 'var(--selection) !important' },
  '.cm-cursor': { borderLeftColor: 'var(--accent-ink)' },
  '&.cm-focused .cm-fat-cursor': {
    background: 'var(--accent) !important',
    color: 'var(--on-accent) !important',
  },
  '.cm-vim-panel input': { color: 'var(--ink)' },
});

const givenWidths = new WeakMap<object, number>();

/** For `gq`. A width from `:set textwidth` stands until the setting changes. */
const textWidth = EditorView.updateListener.of(({ view }) => {
  const [editor, { fillColumn }] = [getCM(view), settings()];
  if (!editor || givenWidths.get(editor) === fillColumn) return;
  givenWidths.set(editor, fillColumn);
  editor.setOption('textwidth', fillColumn);
});

export function vimKeymap(session: Session): Keymap {
  Vim.defineEx('write', 'w', () => void session.autosave.flush());
  Vim.defineEx('send', 'send', () => void runCommand('send', session));
  for (const [name, short] of [
    ['quit', 'q'],
    ['wq', 'wq'],
  ] as const) {
    Vim.defineEx(name, short, () => void runCommand('postpone', session));
  }
  return { extension: [Prec.highest(vim({ status: true })), drawSelection(), theme, textWidth] };
}
