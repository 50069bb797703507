<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import Button from './button.svelte';
  import Dialog from './dialog.svelte';
  import Notice from './notice.svelte';
  import { errorMessage } from './toasts.svelte';

  interface Props {
    title: string;
    /** The label of the button that starts the task. */
    submit: string;
    /** What it throws is shown in the dialog. Closing the dialog aborts the signal. */
    task: (signal: AbortSignal) => Promise<void>;
    onclose: () => void;
    children: Snippet;
  }

  let { title, submit, task, onclose, children }: Props = $props();
  const closed = new AbortController();
  let running = $state(false);
  let failure = $state('');

  onDestroy(() => closed.abort());

  async function onsubmit(): Promise<void> {
    if (running) return;
    [running, failure] = [true, ''];
    await task(closed.signal).catch((error: unknown) => (failure = errorMessage(error)));
    running = false;
  }
</script>

<Dialog {title} {onclose} {onsubmit}>
  {@render children()}
  {#if failure}<Notice tone="error">{failure}</Notice>{/if}
  {#snippet actions()}
    {#if running}<progress aria-label="Working"></progress>{/if}
    <Button onclick={() => onclose()}>Cancel</Button>
    <Button variant="primary" type="submit" aria-busy={running}>{submit}</Button>
  {/snippet}
</Dialog>

<style>
  progress {
    flex: 1;
    width: 0;
  }
</style>
