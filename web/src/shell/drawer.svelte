<script lang="ts">
  import MenuIcon from '@lucide/svelte/icons/menu';
  import { closeOnBack } from '../ui/back-button';
  import IconButton from '../ui/icon-button.svelte';
  import Rail from './rail.svelte';

  let dialog: HTMLDialogElement;
  let open = $state(false);

  $effect(() => (open ? closeOnBack(() => dialog.close()) : undefined));
</script>

<header>
  <IconButton
    label="Menu"
    icon={MenuIcon}
    onclick={() => {
      open = true;
      queueMicrotask(() => dialog.showModal());
    }}
  />
</header>

<!-- Any click either chose an entry or fell beside the drawer. -->
<dialog
  bind:this={dialog}
  aria-label="Menu"
  onclick={() => dialog.close()}
  onclose={() => (open = false)}
>
  {#if open}<Rail />{/if}
</dialog>

<style>
  header {
    display: flex;
    align-items: center;
    height: 48px;
    padding: 0 4px;
  }
  dialog {
    width: 17rem;
    height: 100%;
    max-height: none;
    margin: 0;
    padding: 0;
    border: 0;
    color: inherit;
  }
  dialog::backdrop {
    background: #14110d73;
  }
</style>
