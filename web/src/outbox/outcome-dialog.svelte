<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import DeliveryReport from './delivery-report.svelte';
  import {
    describeNextStep,
    describeReasons,
    describeState,
    isDelivered,
    isHeld,
    willingRecipients,
  } from './delivery-state';
  import MessageSummary from './message-summary.svelte';
  import type { OutgoingMessage } from './outgoing-message';
  import { stalledPosts } from './stalled';

  type Choice = 'retry' | 'again' | 'others' | 'edit' | 'sent' | 'schedule' | 'discard' | 'stop';

  interface Props extends Closable<Choice> {
    message: OutgoingMessage;
  }

  let { message, close }: Props = $props();
  const { deliveries } = $derived(message);
  const states = $derived(deliveries.map(({ state }) => state));
  const reasons = $derived(describeReasons(message));
  const isStillAhead = $derived((message.restored?.scheduledFor ?? 0) > Date.now());
  const nextStep = $derived(describeNextStep(message));
</script>

<Dialog title={describeState(message)} wide={isStillAhead} onclose={close}>
  {#each reasons as reason (reason)}<p>{reason}</p>{/each}
  {#if nextStep}<p class="muted">{nextStep}</p>{/if}
  <MessageSummary {message} />
  <DeliveryReport {deliveries} />
  {#snippet actions()}
    {#if isDelivered(message)}
      <Button onclick={() => close()}>Done</Button>
    {:else if stalledPosts.has(message.id)}
      <Button onclick={() => close('stop')}>Stop waiting</Button>
    {:else}
      <Button variant="quiet" onclick={() => close('discard')}>Discard</Button>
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
        {#if isStillAhead}
          <Button onclick={() => close('schedule')}>Keep the schedule</Button>
        {:else}
          <Button onclick={() => close('sent')}>It arrived</Button>
        {/if}
        <Button onclick={() => close('again')}>
          {message.restored ? 'Send now' : 'Send it again'}
        </Button>
      {:else if !states.includes('refused')}
        <Button variant="primary" onclick={() => close('retry')}>
          {isHeld(message) ? 'Send now' : 'Try again'}
        </Button>
      {/if}
    {/if}
  {/snippet}
</Dialog>
