<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import type { Snippet } from 'svelte';
  import Button from '../ui/button.svelte';
  import KeyRow from './key-row.svelte';

  const PAGE = 50;

  interface Props {
    title: string;
    records: readonly KeyRecord[];
    unlocked?: ReadonlyMap<string, number>;
    action?: Snippet;
    /** What these keys are for, or how to get one. */
    children: Snippet;
  }

  let { title, records, unlocked, action, children }: Props = $props();
  const id = $props.id();
  let limit = $state(PAGE);
</script>

<section aria-labelledby={id}>
  <div class="head">
    <h2 {id}>{title}</h2>
    {@render action?.()}
  </div>
  <p class="small muted">{@render children()}</p>
  <ul class="bare-list">
    {#each records.slice(0, limit) as record (record.fingerprint)}
      <KeyRow {record} unlocked={unlocked?.has(record.fingerprint) ?? false} />
    {/each}
  </ul>
  {#if records.length > limit}
    <Button onclick={() => (limit += PAGE)}>Show more ({records.length - limit} left)</Button>
  {/if}
</section>

<style>
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--control);
  }
  h2 {
    font-size: 1rem;
  }
  p {
    margin-bottom: 10px;
  }
</style>
