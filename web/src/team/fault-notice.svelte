<script lang="ts">
  import { placeOf, type TeamPlace } from '@sealwax/shared/protocol/team';
  import { liveQuery } from '../storage/changes.svelte';
  import Notice from '../ui/notice.svelte';
  import { teamPart } from './held';

  /** Without `places`, every fault is shown. */
  let { places }: { places?: readonly TeamPlace[] } = $props();
  const all = liveQuery(() => teamPart('faults'));
  const faults = $derived(
    (all.current ?? []).filter(({ path }) => places?.some((at) => at === placeOf(path)) ?? true),
  );
  const count = $derived(new Set(faults.map(({ path }) => path)).size);
</script>

{#if count > 0}
  <Notice tone="warning">
    <details>
      <summary>
        {count === 1 ? 'One team file' : `${count} team files`} could not be read in full
      </summary>
      <ul class="bare-list">
        {#each faults as { path, reason }, index (index)}
          <li><strong><bdi>{path}</bdi></strong>: {reason}</li>
        {/each}
      </ul>
      <p>Your administrator can correct this in the team folder.</p>
    </details>
  </Notice>
{/if}

<style>
  summary {
    min-height: 0;
    padding: 12px 0;
    margin: -12px 0;
    cursor: pointer;
  }
  li,
  p {
    margin-top: 8px;
    overflow-wrap: anywhere;
  }
</style>
