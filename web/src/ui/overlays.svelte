<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import Button from './button.svelte';
  import { openDialogs } from './dialogs.svelte';
  import IconButton from './icon-button.svelte';
  import { dismissErrors, dismissToast, shownToasts } from './toasts.svelte';

  const FRESH_MILLISECONDS = 1000;

  let height = $state(0);

  $effect(() => document.documentElement.style.setProperty('--toasts', `${height}px`));
</script>

<svelte:window onhashchange={() => dismissErrors(FRESH_MILLISECONDS)} />

{#each openDialogs() as dialog (dialog)}
  <dialog.component {...dialog.props} />
{/each}

<div class="toasts" role="status" bind:offsetHeight={height}>
  {#each shownToasts() as toast (toast)}
    <div class="toast">
      <p>
        {#if toast.tone === 'error'}<CircleAlert size={16} color="var(--accent-ink)" />{/if}
        {toast.message}
      </p>
      {#if toast.wait}
        <progress
          aria-label="Progress"
          {...toast.wait.fraction === undefined ? {} : { value: toast.wait.fraction }}
        ></progress>
        {#if toast.wait.cancellable}<Button onclick={toast.wait.cancel}>Cancel</Button>{/if}
      {/if}
      {#if toast.action}
        <Button
          onclick={() => {
            const { action } = toast;
            dismissToast(toast);
            action?.run();
          }}
        >
          {toast.action.title}
        </Button>
      {/if}
      <IconButton label="Dismiss" icon={X} onclick={() => dismissToast(toast)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    inset: auto 12px calc(max(76px, var(--dock, 0px) + 12px) + var(--keyboard, 0px));
    z-index: 20;
    display: grid;
    justify-items: center;
    gap: 8px;
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    gap: 0 8px;
    max-width: min(34rem, 100%);
    padding: 6px 6px 6px 16px;
    border: 1px solid var(--hairline);
    border-radius: 12px;
    background: var(--raised);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }
  /* Behind a dialog they are inert, and must not count as covering its buttons. */
  :global(body:has(dialog[open])) .toast {
    pointer-events: none;
  }
  p {
    flex: 1 1 auto;
    min-width: 0;
    margin-right: 4px;
    padding: 6px 0;
    overflow-wrap: anywhere;
  }
  .toast > :global(button) {
    flex: none;
  }
  /* Centred on the sheet, which the rail pushes aside. */
  @media (min-width: 721px) {
    .toasts {
      left: var(--rail);
    }
  }
  /* A phone has no corner to spare: they take a strip under the bar, and the page makes room. */
  @media (max-width: 720px) {
    .toasts {
      inset: 48px 0 auto;
      gap: 0;
      max-height: calc(var(--viewport, 100dvh) * 0.35);
      overflow-y: auto;
    }
    .toast {
      width: calc(100% - 16px);
      max-width: none;
      margin-bottom: 6px;
      padding: 4px 0 4px 12px;
      gap: 2px;
      border: 0;
      background: var(--wash);
      box-shadow: none;
    }
    progress {
      width: 4rem;
    }
  }
  p :global(svg) {
    vertical-align: -0.2em;
  }
</style>
