<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Trash from '@lucide/svelte/icons/trash';
  import { isBlank } from '../compose/is-blank';
  import { openDraft, startDraft } from '../compose/open-draft.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import { listDrafts } from '../storage/drafts';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Page from '../ui/page.svelte';
  import { discardDraft } from './discard';
  import { listed } from './listing';

  const drafts = liveQuery(
    async () => (await listed(await listDrafts())).filter(({ draft }) => !draft || !isBlank(draft)),
    'drafts',
  );
</script>

<Page title="Drafts">
  {#if drafts.current?.length === 0}
    <EmptyState icon={FileText} title="No drafts">
      What you write is saved here as you type, attachments too.
      {#snippet actions()}<Button onclick={() => startDraft()}>Write a message</Button>{/snippet}
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each drafts.current ?? [] as { item: { id, savedAt }, title, detail } (id)}
        <ListRow {title} {detail} time={savedAt} onopen={() => openDraft(id)}>
          {#snippet actions()}
            <IconButton label="Discard “{title}”" icon={Trash} onclick={() => discardDraft(id)} />
          {/snippet}
        </ListRow>
      {/each}
    </ul>
  {/if}
</Page>
