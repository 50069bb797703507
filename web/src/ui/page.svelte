<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } =
    $props();
</script>

<div class="page">
  <div class="column stack">
    <div class="head cluster">
      <h1>{title}</h1>
      <div class="cluster">{@render actions?.()}</div>
    </div>
    {@render children()}
  </div>
</div>

<style>
  .page {
    position: relative;
    height: 100%;
    overflow-y: auto;
  }
  .column {
    max-width: var(--column);
    margin: 0 auto;
    padding: calc(var(--gutter) * 0.75) var(--gutter) 96px;
  }
  .head {
    justify-content: space-between;
    min-height: var(--control);
  }
  h1 {
    font-size: var(--text-title);
    letter-spacing: -0.01em;
  }
</style>
