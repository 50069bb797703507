<script lang="ts">
  import Inbox from '@lucide/svelte/icons/inbox';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import type { CaughtMessage } from '@sealwax/shared/protocol/status';
  import { decodeEncodedText } from '@sealwax/shared/read/decode-headers';
  import { splitEncodedWords } from '@sealwax/shared/read/encoded-text';
  import { clearCaught, fetchCaught, listCaught } from '../relay/client';
  import { announceChange, liveQuery } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Page from '../ui/page.svelte';
  import { waitFor } from '../ui/wait.svelte';
  import CaughtDialog from './caught-dialog.svelte';
  import ConnectServer from './connect-server.svelte';

  async function withReadableSubject(message: CaughtMessage): Promise<CaughtMessage> {
    const words = splitEncodedWords(message.subject);
    return { ...message, subject: await decodeEncodedText(words, { warnings: new Set() }) };
  }

  const messages = liveQuery(async () =>
    Promise.all((await listCaught()).map(withReadableSubject)),
  );

  async function open(message: CaughtMessage): Promise<void> {
    const content = await waitFor('Fetching the message', fetchCaught(message.id));
    if (content) await openDialog(CaughtDialog, { message, content });
  }
</script>

<Page title="Caught mail">
  <ConnectServer />
  {#if messages.current?.length === 0}
    <EmptyState icon={Inbox} title="Nothing caught yet">
      Send a message to any address to see it as a server receives it.
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each messages.current ?? [] as message (message.id)}
        <ListRow
          title={message.subject || '(no subject)'}
          detail="To {message.to.join(', ')} · From {message.from} · {formatSize(message.size)}"
          time={message.receivedAt}
          onopen={() => open(message)}
        />
      {/each}
    </ul>
    {#if messages.current}
      <div><Button onclick={() => clearCaught().then(() => announceChange())}>Clear</Button></div>
    {/if}
  {/if}
</Page>
