<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    help: string;
    action?: Snippet;
    /** The rows. */
    children: Snippet;
  }

  let { title, help, action, children }: Props = $props();
  const id = $props.id();
</script>

<section aria-labelledby={id}>
  <div class="head">
    <div>
      <h2 {id}>{title}</h2>
      <p class="small muted">{help}</p>
    </div>
    {@render action?.()}
  </div>
  <ul class="bare-list">{@render children()}</ul>
</section>

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 20px 0 8px;
  }
</style>
