<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Send from '@lucide/svelte/icons/send';
  import { startDraft } from '../compose/open-draft.svelte';
  import { listed, searchTextOf, type Listed } from '../drafts/listing';
  import type { Delivery, OutgoingMessage } from '../outbox/outgoing-message';
  import { liveQuery } from '../storage/changes.svelte';
  import { listOutgoing, moveTo, unsealMessage } from '../storage/outgoing';
  import { unsealData } from '../storage/sealed';
  import { ask } from '../ui/ask';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Menu from '../ui/menu.svelte';
  import Page from '../ui/page.svelte';
  import SearchableList from '../ui/searchable-list.svelte';
  import { exportMbox } from './export-mbox';
  import { foldersOf, refile } from './folders';
  import { describeReach, type Reach } from './reach';
  import SentDialog from './sent-dialog.svelte';

  const messages = liveQuery(async () =>
    Promise.all((await listed(await listOutgoing('sent'))).map(withReach)),
  );
  const all = $derived(messages.current ?? []);
  const folders = $derived([...new Set(all.flatMap(({ draft }) => foldersOf(draft)))].sort());
  let chosen = $state<string>();
  const folder = $derived(folders.find((name) => name === chosen));
  const rows = $derived(
    folder ? all.filter(({ draft }) => foldersOf(draft).includes(folder)) : all,
  );

  async function withReach(row: Listed<OutgoingMessage>): Promise<Listed<OutgoingMessage> & Reach> {
    const { item, draft } = row;
    const deliveries =
      draft &&
      (await unsealData<readonly Delivery[]>(item.sealedDeliveries ?? item.deliveries, 'quietly'));
    return draft && deliveries ? { ...row, ...describeReach(draft, deliveries) } : row;
  }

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
  {#snippet actions()}{#if rows.length > 0}<Button
        onclick={() =>
          exportMbox(
            folder ?? 'Sent',
            rows.map(({ item }) => item),
          )}
      >
        Export as mbox
      </Button>{/if}{/snippet}
  {#if messages.current?.length === 0}
    <EmptyState icon={Send} title="Nothing sent yet">
      This browser keeps an exact copy of each message that you send.
      {#snippet actions()}<Button onclick={() => startDraft()}>Write a message</Button>{/snippet}
    </EmptyState>
  {:else if messages.current}
    {#if folders.length > 0}
      <div class="cluster" role="group" aria-label="Folders">
        {#each [undefined, ...folders] as name (name)}<Button
            aria-pressed={folder === name}
            onclick={() => (chosen = name)}
          >
            {name ?? 'All'}
          </Button>{/each}
      </div>
    {/if}
    <SearchableList
      label="Search sent mail"
      {rows}
      keyOf={({ item }) => item.id}
      textOf={searchTextOf}
    >
      {#snippet children({ item: message, title, detail, warning })}
        <ListRow {title} {detail} {warning} time={message.time} onopen={() => open(message)}>
          {#snippet actions()}
            <Menu
              label="Actions for “{title}”"
              icon={Ellipsis}
              iconOnly="always"
              items={() => [
                { title: 'Move to a folder…', run: () => refile(message, folders) },
                { title: 'Delete', run: () => remove(message) },
              ]}
            />
          {/snippet}
        </ListRow>
      {/snippet}
    </SearchableList>
  {/if}
</Page>
