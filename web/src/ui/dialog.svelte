<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './icon-button.svelte';

  interface Props {
    title: string;
    /** Called for Escape and the close button. Without it the dialog cannot be dismissed. */
    onclose?: () => void;
    /** Called for Enter in a field, and for a button of type submit. */
    onsubmit?: () => void;
    wide?: boolean;
    children: Snippet;
    actions?: Snippet;
  }

  let { title, onclose, onsubmit, wide = false, children, actions }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog).focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }
</script>

<dialog
  {@attach show}
  class:wide
  tabindex="-1"
  aria-labelledby={id}
  closedby={onclose ? 'closerequest' : 'none'}
  oncancel={(event) => {
    // A file picker inside the dialog fires a bubbling event of the same name.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    onclose?.();
  }}
>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <div class="head">
      <h2 {id}>{title}</h2>
      {#if onclose}<IconButton label="Close" icon={X} onclick={() => onclose()} />{/if}
    </div>
    <div class="content stack">{@render children()}</div>
    {#if actions}<div class="actions cluster">{@render actions()}</div>{/if}
  </form>
</dialog>

<style>
  dialog {
    display: flex;
    width: 30rem;
    max-width: calc(100vw - 32px);
    max-height: calc(var(--viewport, 100dvh) - 48px);
    padding: 0;
    border: 1px solid var(--hairline);
    border-radius: 14px;
    outline: 0;
    background: var(--raised);
    color: inherit;
    box-shadow: var(--shadow);
    animation: rise 0.14s ease-out;
  }
  dialog:not([open]) {
    display: none;
  }
  dialog::backdrop {
    background: #14110d73;
  }
  .wide {
    width: 48rem;
  }
  form {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .head {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    min-height: 60px;
    padding: 10px 12px 2px 24px;
  }
  h2 {
    font-size: 1.0625rem;
    overflow-wrap: anywhere;
  }
  .content {
    padding: 4px 24px 20px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .actions {
    justify-content: flex-end;
    padding: 12px 24px;
    border-top: 1px solid var(--hairline);
  }
  @media (max-width: 720px) {
    dialog,
    .wide {
      width: 100vw;
      max-width: none;
      margin-bottom: var(--keyboard, 0);
      border-width: 1px 0 0;
      border-radius: 16px 16px 0 0;
    }
    .head {
      padding: 10px 6px 2px 16px;
    }
    .content,
    .actions {
      padding-inline: 16px;
    }
    .actions {
      padding-bottom: max(12px, env(safe-area-inset-bottom));
    }
  }
  @keyframes rise {
    from {
      translate: 0 8px;
    }
  }
</style>
