<script lang="ts">
  import type { Delivery } from './outgoing-message';
  import { recipientOutcomes } from './delivery-state';

  let { deliveries }: { deliveries: readonly Delivery[] } = $props();
  const transcript = $derived(deliveries.flatMap(({ result }) => result?.transcript ?? []));
</script>

<ul class="bare-list" aria-label="Outcome for each recipient">
  {#each deliveries.flatMap(recipientOutcomes) as { address, tone, summary, reason, reply }, index (index)}
    <li>
      <span>{address}</span>
      <span class="summary {tone}">{summary}</span>
      {#if reason}<span class="reply">{reason}</span>{/if}
      {#if reply}<span class="reply muted small">{reply}</span>{/if}
    </li>
  {/each}
</ul>
{#if transcript.length > 0}
  <details>
    <summary class="muted">Conversation with the server</summary>
    <pre class="code-block">{transcript.join('\n')}</pre>
  </details>
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0 12px;
    padding: 8px 0;
    border-top: 1px solid var(--hairline);
  }
  .summary {
    color: var(--muted);
    font-weight: 500;
  }
  .sent {
    color: var(--success-ink);
  }
  .failed {
    color: var(--accent-ink);
  }
  .reply {
    grid-column: 1 / -1;
  }
</style>
