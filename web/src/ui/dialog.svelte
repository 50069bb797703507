<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { closeOnBack } from './back-button';
  import IconButton from './icon-button.svelte';
  import Notice from './notice.svelte';

  interface Props {
    title: string;
    /** Called for Escape, the back button and the close button. Without it the dialog cannot be dismissed. */
    onclose?: () => void;
    /** Called for Enter in a field, and for a button of type submit. */
    onsubmit?: () => void;
    wide?: boolean;
    children: Snippet;
    actions?: Snippet;
  }

  let { title, onclose, onsubmit, wide = false, children, actions }: Props = $props();
  const id = $props.id();
  const dismissible = $derived(onclose !== undefined);
  let typing = $state<'none' | 'unsaved' | 'warned'>('none');

  function noteTyping({ target }: Event): void {
    const isText = ':is(textarea, [contenteditable], input:not([type]), [type=text], [type=email])';
    if (onsubmit && target instanceof Element && target.matches(isText)) typing = 'unsaved';
  }

  /** Back is also how a phone's keyboard is put away, so one press too many must not cost text. */
  function goBack(): void {
    if (typing === 'unsaved') typing = 'warned';
    else onclose?.();
  }

  $effect(() => (dismissible ? closeOnBack(goBack) : undefined));

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog).focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
    };
  }

  /** Safari lets the keyboard scroll only what can take the focus. */
  function focusableIfScrolling(content: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      if (content.scrollHeight > content.clientHeight) content.tabIndex = 0;
      else content.removeAttribute('tabindex');
    });
    observer.observe(content);
    return () => observer.disconnect();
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
    // Android reports its back button as this event, and not as a step in history.
    if (event.cancelable && matchMedia('(pointer: coarse)').matches) goBack();
    else onclose?.();
  }}
  onclose={({ currentTarget: dialog }) => {
    // Without `closedby`, a repeated Escape can close a dialog that must stay.
    if (!onclose && dialog.isConnected) dialog.showModal();
  }}
>
  <form
    oninput={noteTyping}
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <div class="head">
      <h2 {id}>{title}</h2>
      {#if onclose}<IconButton label="Close" icon={X} onclick={() => onclose()} />{/if}
    </div>
    {#if typing === 'warned'}
      <div class="warning">
        <Notice tone="warning">Go back again to discard what you typed.</Notice>
      </div>
    {/if}
    <div class="content stack" {@attach focusableIfScrolling}>{@render children()}</div>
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
    position: relative;
    z-index: 1;
    background: var(--raised);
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
  .warning {
    padding: 0 16px 8px;
  }
  .content {
    outline-offset: -2px;
    scroll-padding-block: 8px;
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
  /* With the keyboard up, the fields need every line. */
  @media (max-height: 480px) {
    dialog {
      max-height: calc(var(--viewport, 100dvh) - 8px);
    }
    .head {
      min-height: 48px;
      padding-block: 2px;
    }
    .actions {
      padding-block: 6px;
    }
  }
  @keyframes rise {
    from {
      translate: 0 8px;
    }
  }
</style>
