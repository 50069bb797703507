<script lang="ts">
  import type { LookupResult } from '@sealwax/shared/security/discovery/look-up';
  import type { LookupSource } from '@sealwax/shared/security/discovery/sources';
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import FoundKey from './found-key.svelte';
  import { SOURCE_NOTES, UNVOUCHED_DNS } from './source-notes';

  interface Props {
    source: LookupSource;
    result?: LookupResult | 'asking';
    known: readonly KeyRecord[];
    ontaken: () => void;
  }

  let { source, result, known, ontaken }: Props = $props();
</script>

<li aria-label={source.title}>
  <p><strong>{source.title}</strong> <span class="muted">{source.host}</span></p>
  <div aria-live="polite" class="stack">
    {#if result === 'asking'}
      <progress aria-label="Looking up"></progress>
    {:else if result?.kind === 'found'}
      {@const note = result.dnssec === false ? UNVOUCHED_DNS : SOURCE_NOTES[source.name]}
      {#each result.records as record (record.fingerprint)}
        <FoundKey {record} {known} {note} {ontaken} />
      {/each}
    {:else if result}
      <p class={result.kind}>
        {result.kind === 'failed' ? 'Look-up failed' : 'No key'}: {result.reason}
      </p>
    {/if}
  </div>
</li>

<style>
  li {
    padding: 8px 0;
    border-top: 1px solid var(--hairline);
  }
  strong {
    font-weight: 500;
  }
  progress {
    width: 100%;
  }
  .none {
    color: var(--muted);
  }
  .failed {
    color: var(--warning-ink);
  }
</style>
