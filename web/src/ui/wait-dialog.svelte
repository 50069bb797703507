<script lang="ts">
  import { onMount } from 'svelte';
  import Button from './button.svelte';
  import Dialog from './dialog.svelte';
  import type { Closable } from './dialogs.svelte';
  import type { Wait } from './wait.svelte';

  interface Props extends Closable<never> {
    wait: Wait;
    settled: Promise<unknown>;
  }

  let { wait, settled, close }: Props = $props();

  onMount(() => void settled.then(() => close()));
</script>

<Dialog title={wait.title} onclose={wait.cancellable ? wait.cancel : undefined}>
  <progress aria-label="Progress" {...wait.fraction === undefined ? {} : { value: wait.fraction }}
  ></progress>
  {#snippet actions()}
    <Button disabled={!wait.cancellable} onclick={wait.cancel}>Cancel</Button>
  {/snippet}
</Dialog>

<style>
  progress {
    width: 100%;
  }
</style>
