<script lang="ts">
  import { rivalsOf } from '@sealwax/shared/security/admit-key';
  import {
    expiryFor,
    formatDay,
    isExpired,
    isMadeFor,
    type KeyRecord,
  } from '@sealwax/shared/security/key-record';
  import Button from '../../ui/button.svelte';
  import Notice from '../../ui/notice.svelte';
  import { showError } from '../../ui/toasts.svelte';
  import Fingerprint from '../fingerprint.svelte';
  import { takeKey } from './take-key';

  interface Props {
    record: KeyRecord;
    known: readonly KeyRecord[];
    /** How far the place that it came from can be trusted. */
    note: string;
    ontaken: () => void;
  }

  let { record, known, note, ontaken }: Props = $props();
  const noun = $derived(record.kind === 'x509' ? 'certificate' : 'key');
  const isKnown = $derived(known.some(({ fingerprint }) => fingerprint === record.fingerprint));
  const isDead = $derived(record.revoked === true || isExpired(record, new Date(), 'encrypt'));
  const until = $derived(expiryFor(record, 'encrypt'));
  const expiry = $derived(until === null ? '' : formatDay(until));
</script>

<div class="stack">
  <div>
    <strong>{record.addresses.join(', ')}</strong>
    <Fingerprint fingerprint={record.fingerprint} />
    <p class="muted small">
      {record.kind === 'x509' ? `S/MIME, issued by ${record.issuer} on` : 'OpenPGP, made on'}
      {formatDay(record.created)}{expiry && !isDead ? `, valid until ${expiry}` : ''}.
      {note}
    </p>
  </div>
  {#if isDead}
    <Notice tone="warning">
      This {noun}
      {record.revoked ? 'was revoked' : `expired on ${expiry}`}, so nothing can be encrypted to it.
    </Notice>
  {:else if !isMadeFor(record, 'encrypt')}
    <Notice tone="warning">This {noun} is only for signing.</Notice>
  {/if}
  {#if isKnown}
    <p class="muted">You have this {noun}. Updating takes in a renewal or a revocation.</p>
  {:else if rivalsOf(known, record).length > 0}
    <Notice tone="warning">
      You have a different {noun} for this address. It stays in use until you accept this one.
    </Notice>
  {/if}
  <div class="cluster">
    <Button
      variant={isKnown || isDead ? 'outline' : 'primary'}
      onclick={() => takeKey(record).then(ontaken, showError)}
    >
      {isKnown ? 'Update' : 'Add'} this {noun}
    </Button>
  </div>
</div>

<style>
  .stack {
    gap: 8px;
  }
</style>
