<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import { listed } from '../drafts/listing';
  import { liveQuery } from '../storage/changes.svelte';
  import { listOutgoing } from '../storage/outgoing';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Page from '../ui/page.svelte';
  import { describeState } from './delivery-state';
  import { reportOutcome } from './report-outcome';

  const messages = liveQuery(async () => listed(await listOutgoing('outbox')));
</script>

<Page title="Outbox">
  {#if messages.current?.length === 0}
    <EmptyState icon={Clock} title="Nothing is waiting">
      A message that could not be sent stays here, so that you can try again or edit it.
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each messages.current ?? [] as { item: message, title, detail } (message.id)}
        <ListRow
          {title}
          detail="{describeState(message)} · {detail}"
          time={message.time}
          onopen={() => reportOutcome(message)}
        />
      {/each}
    </ul>
  {/if}
</Page>
