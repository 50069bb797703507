<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import Trash from '@lucide/svelte/icons/trash';
  import { startDraft } from '../compose/open-draft.svelte';
  import { listed } from '../drafts/listing';
  import type { OutgoingMessage } from '../outbox/outgoing-message';
  import { liveQuery } from '../storage/changes.svelte';
  import { listOutgoing, moveTo, unsealMessage } from '../storage/outgoing';
  import { ask } from '../ui/ask';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Page from '../ui/page.svelte';
  import SentDialog from './sent-dialog.svelte';

  const messages = liveQuery(async () => listed(await listOutgoing('sent')));

  async function open(stored: OutgoingMessage): Promise<void> {
    const message = await unsealMessage(stored);
    if (message) await openDialog(SentDialog, { message });
  }

  async function remove(message: OutgoingMessage): Promise<void> {
    const question = {
      title: 'Delete your copy?',
      message: 'This browser holds your only copy. The recipients keep theirs.',
      yes: 'Delete',
    };
    if (await ask(question)) await moveTo('nowhere', message);
  }
</script>

<Page title="Sent">
  {#if messages.current?.length === 0}
    <EmptyState icon={Send} title="Nothing sent yet">
      This browser keeps an exact copy of each message that you send.
      {#snippet actions()}<Button onclick={() => startDraft()}>Write a message</Button>{/snippet}
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each messages.current ?? [] as { item: message, title, detail } (message.id)}
        <ListRow {title} {detail} time={message.time} onopen={() => open(message)}>
          {#snippet actions()}
            <IconButton label="Delete “{title}”" icon={Trash} onclick={() => remove(message)} />
          {/snippet}
        </ListRow>
      {/each}
    </ul>
  {/if}
</Page>
