<script lang="ts">
  import { untrack } from 'svelte';
  import type { Session } from '../compose/session.svelte';
  import Button from '../ui/button.svelte';
  import { SourceEditor } from './source-editor';

  let { session }: { session: Session } = $props();

  function mountEditor(parent: HTMLElement): () => void {
    const editor = new SourceEditor(session);
    session.source = editor;
    parent.append(editor.view.dom);
    editor.view.focus();
    return () => {
      session.source = session.sourceFault = undefined;
      editor.view.destroy();
    };
  }

  $effect(() => {
    void session.draft;
    untrack(() => session.source?.follow());
  });
</script>

<div class="note cluster">
  <span class="muted">Headers and body</span>
  <Button
    variant="quiet"
    disabled={session.sourceFault !== undefined}
    onclick={() => (session.showsSource = false)}
  >
    Back to the form
  </Button>
</div>
<div class="editor" {@attach (parent) => untrack(() => mountEditor(parent))}></div>

<style>
  .note {
    justify-content: space-between;
    border-bottom: 1px solid var(--hairline);
  }
  .editor {
    display: flex;
    flex: 1;
    font-family: var(--mono);
    --editor-size: 0.875rem;
  }
  @media (pointer: coarse) {
    .editor {
      --editor-size: 1rem;
    }
  }
</style>
