<script lang="ts">
  import Button from '../ui/button.svelte';
  import { quoteBlocks } from './quote-blocks';

  let { text, onselect }: { text: string; onselect: (selected: string | undefined) => void } =
    $props();
  /** A tap on a button clears the selection just before it clicks. */
  const GRACE_MILLISECONDS = 400;
  let shownLength = $state(60_000);
  let element = $state<HTMLElement>();
  let timer: ReturnType<typeof setTimeout>;

  function noteSelection(): void {
    const selection = getSelection();
    const inside =
      element?.contains(selection?.anchorNode ?? null) &&
      element.contains(selection?.focusNode ?? null);
    const selected = inside ? selection?.toString() : undefined;
    clearTimeout(timer);
    if (selected?.trim()) onselect(selected);
    else timer = setTimeout(() => onselect(undefined), GRACE_MILLISECONDS);
  }
</script>

<svelte:document onselectionchange={noteSelection} />

{#if text.trim() === ''}
  <p class="muted">This message has no text.</p>
{:else}
  <div bind:this={element} data-testid="original-text">
    {#each quoteBlocks(text.slice(0, shownLength)) as { depth, text: lines }, index (index)}<span
        class={depth > 0 ? `quote-${((depth - 1) % 3) + 1}` : undefined}
      >
        {lines}
      </span>{/each}
  </div>
{/if}
{#if text.length > shownLength}<p>
    <Button onclick={() => (shownLength *= 4)}>Show more</Button>
  </p>{/if}

<style>
  div {
    line-height: 1.6;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
    unicode-bidi: plaintext;
  }
  .quote-1 {
    color: var(--quote-1);
  }
  .quote-2 {
    color: var(--quote-2);
  }
  .quote-3 {
    color: var(--quote-3);
  }
</style>
