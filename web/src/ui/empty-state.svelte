<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';

  interface Props {
    icon: Icon;
    title: string;
    /** What to do next. */
    children: Snippet;
    actions?: Snippet;
  }

  let { icon: Glyph, title, children, actions }: Props = $props();
</script>

<div class="empty">
  <span class="muted"><Glyph size={24} /></span>
  <h2>{title}</h2>
  <p class="muted">{@render children()}</p>
  {#if actions}<div class="cluster">{@render actions()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 6px;
    max-width: 24rem;
    margin: 56px auto;
    text-align: center;
  }
  span {
    display: grid;
    place-items: center;
    width: 56px;
    height: 56px;
    margin-bottom: 8px;
    border-radius: 50%;
    background: var(--wash);
  }
  .cluster {
    justify-content: center;
    margin-top: 12px;
  }
</style>
