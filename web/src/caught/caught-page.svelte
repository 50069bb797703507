<script lang="ts">
  import Inbox from '@lucide/svelte/icons/inbox';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import type { CaughtMessage } from '@sealwax/shared/protocol/status';
  import { clearCaught, fetchCaught, listCaught } from '../relay/client';
  import { announceChange, liveQuery } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Notice from '../ui/notice.svelte';
  import Page from '../ui/page.svelte';
  import { waitFor } from '../ui/wait.svelte';
  import CaughtDialog from './caught-dialog.svelte';

  const messages = liveQuery(listCaught);

  async function open(message: CaughtMessage): Promise<void> {
    const content = await waitFor('Fetching the message', fetchCaught(message.id));
    if (content) await openDialog(CaughtDialog, { message, content });
  }
</script>

<Page title="Caught mail">
  {#snippet actions()}
    {#if messages.current?.length}<Button
        onclick={() => clearCaught().then(() => announceChange())}
      >
        Clear
      </Button>{/if}
  {/snippet}
  <Notice>
    <div class="stack">
      <p>
        No mail server is connected, so what you send is caught here and delivered to nobody. To
        deliver it, start Sealwax with your provider’s server and sign in with your mail account:
      </p>
      <code>SEALWAX_SMTP_URL=smtps://smtp.example.org npm start</code>
    </div>
  </Notice>
  {#if messages.current?.length === 0}
    <EmptyState icon={Inbox} title="Nothing caught yet">
      Send a message to any address to see it as a server receives it.
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each messages.current ?? [] as message (message.id)}
        <ListRow
          title="To {message.to.join(', ')}"
          detail="From {message.from} · {formatSize(message.size)}"
          time={message.receivedAt}
          onopen={() => open(message)}
        />
      {/each}
    </ul>
  {/if}
</Page>
