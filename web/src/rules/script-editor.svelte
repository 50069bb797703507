<script lang="ts">
  import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
  import { EditorView, keymap, lineNumbers } from '@codemirror/view';
  import { untrack } from 'svelte';

  let { source = $bindable() }: { source: string } = $props();

  const theme = EditorView.theme({
    '&': { border: '1px solid var(--outline)', borderRadius: 'var(--radius)', overflow: 'hidden' },
    '&.cm-focused': { outline: '2px solid var(--focus)', outlineOffset: '1px' },
    '.cm-scroller': { font: 'var(--text-small) / 1.55 var(--mono)', height: '40dvh' },
    '.cm-content': { caretColor: 'var(--ink)' },
    '.cm-gutters': { background: 'var(--desk)', color: 'var(--muted)', border: 'none' },
  });

  function edit(parent: HTMLElement): () => void {
    const view = new EditorView({
      parent,
      doc: untrack(() => source),
      extensions: [
        theme,
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'JavaScript' }),
        EditorView.updateListener.of(({ state, docChanged }) => {
          if (docChanged) source = state.doc.toString();
        }),
      ],
    });
    return () => view.destroy();
  }
</script>

<div {@attach edit}></div>
