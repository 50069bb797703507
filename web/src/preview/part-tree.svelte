<script lang="ts">
  import type { PartOutline } from '@sealwax/shared/build/outline';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import PartTree from './part-tree.svelte';

  let { parts }: { parts: readonly PartOutline[] } = $props();
</script>

<ul class="bare-list">
  {#each parts as { type, filename, encoding, size, children }, index (index)}
    <li>
      <code>{type}</code>
      <span class="muted small">
        {[filename, encoding, formatSize(size)].filter(Boolean).join(' · ')}
      </span>
      {#if children.length > 0}<div><PartTree parts={children} /></div>{/if}
    </li>
  {/each}
</ul>

<style>
  div {
    margin-left: 4px;
    padding-left: 12px;
    border-left: 1px solid var(--hairline);
  }
  code {
    margin-right: 4px;
  }
</style>
