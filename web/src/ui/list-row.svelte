<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatTime } from './format-time';

  interface Props {
    title: string;
    detail: string;
    warning?: string;
    time?: number;
    onopen: () => void;
    actions?: Snippet;
  }

  let { title, detail, warning, time, onopen, actions }: Props = $props();
</script>

<li>
  <button type="button" onclick={onopen}>
    <span class="title truncate">{title}</span>
    <span class="muted small">{time === undefined ? '' : formatTime(time)}</span>
    <span class="detail muted truncate">{detail}</span>
    {#if warning}<span class="detail warning truncate">{warning}</span>{/if}
  </button>
  {@render actions?.()}
</li>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 12px;
    border-top: 1px solid var(--hairline);
  }
  button {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 12px;
    min-width: 0;
    margin: 2px -8px;
    padding: 9px 8px;
    border-radius: var(--radius);
  }
  @media (hover: hover) {
    button:hover {
      background: var(--desk);
    }
  }
  .title {
    font-weight: 550;
  }
  .warning {
    color: var(--accent-ink);
  }
  .detail {
    grid-column: 1 / -1;
  }
</style>
