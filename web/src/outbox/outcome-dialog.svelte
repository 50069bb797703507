<script lang="ts">
  import type { OutgoingMessage } from '../storage/outgoing';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import DeliveryReport from './delivery-report.svelte';
  import { describeState, isDelivered, isInDoubt, willingRecipients } from './delivery-state';

  interface Props extends Closable<'retry' | 'again' | 'others' | 'edit' | 'sent'> {
    message: OutgoingMessage;
  }

  let { message, close }: Props = $props();
  const { deliveries } = $derived(message);
  const states = $derived(deliveries.map(({ state }) => state));
  const reasons = $derived(
    new Set(
      deliveries.flatMap(({ state, result }) =>
        state === 'accepted' || !result ? [] : [result.message],
      ),
    ),
  );
</script>

<Dialog title={describeState(message)} onclose={close}>
  {#each reasons as reason (reason)}<p>{reason}</p>{/each}
  {#if states.includes('unknown')}
    <p class="muted">
      Sealwax will not send it again by itself. Ask a recipient whether it arrived; it stays in the
      Outbox until you decide.
    </p>
  {:else if states.includes('sending')}
    <p class="muted">Trying again is safe: if the relay has already sent it, it only says so.</p>
  {:else if states.includes('deferred')}
    <p class="muted">It stays in the Outbox until you try again.</p>
  {/if}
  <DeliveryReport {deliveries} />
  {#snippet actions()}
    {#if isDelivered(message)}
      <Button onclick={() => close()}>Done</Button>
    {:else}
      {#if deliveries.some(isInDoubt)}<Button onclick={() => close('sent')}>It arrived</Button>{/if}
      {#if deliveries.some((delivery) => willingRecipients(delivery).length > 0)}
        <Button onclick={() => close('others')}>Send to the others</Button>
      {/if}
      <Button
        variant={states.includes('refused') ? 'primary' : 'outline'}
        onclick={() => close('edit')}
      >
        Edit message
      </Button>
      {#if states.includes('unknown')}
        <Button onclick={() => close('again')}>Send it again</Button>
      {:else if !states.includes('refused')}
        <Button variant="primary" onclick={() => close('retry')}>Try again</Button>
      {/if}
    {/if}
  {/snippet}
</Dialog>
