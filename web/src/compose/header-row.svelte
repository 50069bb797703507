<script lang="ts">
  import type { Snippet } from 'svelte';

  let { name, children }: { name: string; children: Snippet } = $props();
</script>

<div class="row">
  <label for="header-{name.toLowerCase()}">{name}</label>
  {@render children()}
</div>

<style>
  .row {
    display: flex;
    align-items: flex-start;
    border-bottom: 1px solid var(--hairline);
    font-size: 1rem;
  }
  .row:focus-within {
    border-color: var(--accent-ink);
  }
  label {
    flex: none;
    min-width: var(--label, 4.25rem);
    padding-right: 8px;
    color: var(--muted);
    font-size: var(--text-ui);
    line-height: 44px;
  }
  .row :global(input) {
    flex: 1 1 24px;
    width: 0;
    height: 44px;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  .row :global(input:focus) {
    flex-basis: 7rem;
  }
</style>
