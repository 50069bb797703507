<script lang="ts">
  import type { Offer } from '@sealwax/shared/security/discovery/offers';
  import { liveQuery } from '../../storage/changes.svelte';
  import Dialog from '../../ui/dialog.svelte';
  import type { Closable } from '../../ui/dialogs.svelte';
  import { listKeys } from '../key-store';
  import FoundKey from './found-key.svelte';
  import { SOURCE_NOTES } from './source-notes';

  let { offers, close }: Closable<never> & { offers: readonly Offer[] } = $props();
  const known = liveQuery(listKeys);
  let taken = $state.raw<readonly Offer[]>([]);
  const left = $derived(offers.filter((offer) => !taken.includes(offer)));

  function ontaken(offer: Offer): void {
    taken = [...taken, offer];
    if (left.length === 0) close();
  }
</script>

<Dialog title="Keys in this message" onclose={close}>
  <ul class="bare-list stack">
    {#each left as record (record.fingerprint)}
      <li>
        <FoundKey
          {record}
          known={known.current ?? []}
          note={SOURCE_NOTES[record.source]}
          ontaken={() => ontaken(record)}
        />
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  li + li {
    padding-top: 12px;
    border-top: 1px solid var(--hairline);
  }
</style>
