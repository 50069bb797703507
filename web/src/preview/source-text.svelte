<script lang="ts">
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import Button from '../ui/button.svelte';

  let { content }: { content: Blob } = $props();
  const STEP_BYTES = 100_000;
  let shownBytes = $state(STEP_BYTES);
  let text = $state('');

  $effect(() => {
    void content
      .slice(0, shownBytes)
      .text()
      .then((read) => (text = read));
  });
</script>

<pre class="code-block" data-testid="source">{text}</pre>
{#if content.size > shownBytes}
  <div class="cluster">
    <Button onclick={() => (shownBytes *= 4)}>Show more</Button>
    <span class="muted">The first {formatSize(shownBytes)} of {formatSize(content.size)}</span>
  </div>
{/if}
