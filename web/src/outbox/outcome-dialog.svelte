<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import DeliveryReport from './delivery-report.svelte';
  import {
    describeNextStep,
    describeState,
    isDelivered,
    isHeld,
    willingRecipients,
  } from './delivery-state';
  import type { OutgoingMessage } from './outgoing-message';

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
  const nextStep = $derived(describeNextStep(message));
</script>

<Dialog title={describeState(message)} onclose={close}>
  {#each reasons as reason (reason)}<p>{reason}</p>{/each}
  {#if nextStep}<p class="muted">{nextStep}</p>{/if}
  <DeliveryReport {deliveries} />
  {#snippet actions()}
    {#if isDelivered(message)}
      <Button onclick={() => close()}>Done</Button>
    {:else}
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
        <Button onclick={() => close('sent')}>It arrived</Button>
        <Button onclick={() => close('again')}>Send it again</Button>
      {:else if !states.includes('refused')}
        <Button variant="primary" onclick={() => close('retry')}>
          {isHeld(message) ? 'Send now' : 'Try again'}
        </Button>
      {/if}
    {/if}
  {/snippet}
</Dialog>
