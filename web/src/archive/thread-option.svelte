<script lang="ts">
  import CornerDownRight from '@lucide/svelte/icons/corner-down-right';
  import type { ThreadRow } from '@sealwax/shared/read/files/threads';
  import { formatTime } from '../ui/format-time';

  const DEEPEST_INDENT = 5;

  let { row }: { row: ThreadRow } = $props();
  const { entry, depth } = $derived(row);
</script>

<span class="row" style:--indent={Math.max(0, Math.min(depth, DEEPEST_INDENT) - 1)}>
  {#if depth > 0}
    <span class="muted"><CornerDownRight size={14} /></span>
    <span class="visually-hidden">Reply, level {depth}:</span>
  {/if}
  <span class="lines">
    <span class="truncate" class:first={depth === 0}>{entry.subject || '(no subject)'}</span>
    <span class="muted small">{entry.time === undefined ? '' : formatTime(entry.time)}</span>
    <span class="sender muted small truncate">{entry.name || entry.address || '(no sender)'}</span>
  </span>
</span>

<style>
  .row {
    display: flex;
    gap: 6px;
    padding-inline-start: calc(var(--indent) * 14px);
  }
  .lines {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 12px;
  }
  .first {
    font-weight: 550;
  }
  .sender {
    grid-column: 1 / -1;
  }
</style>
