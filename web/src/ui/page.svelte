<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } =
    $props();
</script>

<div class="page">
  <div class="column stack">
    <div class="head cluster">
      <h1>{title}</h1>
      {#if actions}<div class="cluster">{@render actions()}</div>{/if}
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
  /* The title moves into the bar, beside the menu button. */
  @media (max-width: 720px) {
    .column {
      padding-top: 4px;
    }
    .head {
      display: contents;
    }
    h1 {
      position: fixed;
      top: 0;
      left: 52px;
      font-size: 1rem;
      line-height: 48px;
    }
  }
</style>
