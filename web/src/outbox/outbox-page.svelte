<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import { listed } from '../drafts/listing';
  import { liveQuery } from '../storage/changes.svelte';
  import { listOutgoing } from '../storage/outgoing';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Page from '../ui/page.svelte';
  import { decide } from './decide';
  import { describeState, isQueued } from './delivery-state';
  import { sendQueuedMail } from './send-queued';

  const messages = liveQuery(async () => listed(await listOutgoing('outbox')));
</script>

<Page title="Outbox">
  {#snippet actions()}
    {#if messages.current?.some(({ item }) => isQueued(item))}
      <Button variant="primary" onclick={sendQueuedMail}>Send queued mail</Button>
    {/if}
  {/snippet}
  {#if messages.current?.length === 0}
    <EmptyState icon={Clock} title="Nothing is waiting">
      Mail waits here while you are offline, or until the time that you chose with Send later, under
      More.
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each messages.current ?? [] as { item: message, title, detail } (message.id)}
        <ListRow
          {title}
          detail="{describeState(message)} · {detail}"
          time={message.time}
          onopen={() => decide(message)}
        />
      {/each}
    </ul>
  {/if}
</Page>
