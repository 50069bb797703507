<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import type { Original } from '@sealwax/shared/read/original';
  import { carriedKeys } from '@sealwax/shared/security/discovery/carried-keys';
  import { rivalsOf } from '@sealwax/shared/security/admit-key';
  import { isNews, readOffers, type Offer } from '@sealwax/shared/security/discovery/offers';
  import { liveQuery } from '../../storage/changes.svelte';
  import Button from '../../ui/button.svelte';
  import { openDialog } from '../../ui/dialogs.svelte';
  import { showError } from '../../ui/toasts.svelte';
  import { listKeys } from '../key-store';
  import OffersDialog from './offers-dialog.svelte';
  import { readKeys } from './take-key';

  let { original }: { original: Original } = $props();
  const known = liveQuery(listKeys);
  let carried = $state.raw<readonly Offer[]>([]);
  const offers = $derived(carried.filter((offer) => known.current && isNews(offer, known.current)));

  $effect(() => {
    const asked = original;
    carried = [];
    readOffers(carriedKeys(asked), readKeys).then((read) => {
      if (asked === original) carried = read;
    }, showError);
  });

  function describe(offer: Offer, stored = known.current ?? []): string {
    const noun = offer.kind === 'x509' ? 'certificate' : 'key';
    const isKnown = stored.some(({ fingerprint }) => fingerprint === offer.fingerprint);
    const other = rivalsOf(stored, offer).length > 0 ? 'a different' : 'a';
    return `${isKnown ? 'an update to the' : other} ${noun} for ${offer.addresses.join(', ')}`;
  }
</script>

{#if offers[0]}
  <div class="muted">
    <KeyRound size={16} />
    <p>This message has {offers.length > 1 ? `${offers.length} new keys` : describe(offers[0])}.</p>
    <Button onclick={() => openDialog(OffersDialog, { offers })}>
      {offers.length > 1 ? 'Review keys' : 'Review key'}
    </Button>
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  p {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
