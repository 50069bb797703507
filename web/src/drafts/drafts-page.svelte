<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import Trash from '@lucide/svelte/icons/trash';
  import { isBlank } from '../compose/is-blank';
  import { openDraft, startDraft } from '../compose/open-draft.svelte';
  import { settings } from '../settings/settings.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import { listDrafts } from '../storage/drafts';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Page from '../ui/page.svelte';
  import SearchableList from '../ui/searchable-list.svelte';
  import { discardDraft } from './discard';
  import { excerptOf } from './excerpt';
  import { listed, searchTextOf } from './listing';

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
  {:else if drafts.current}
    <SearchableList
      label="Search drafts"
      rows={drafts.current}
      keyOf={({ item }) => item.id}
      textOf={searchTextOf}
    >
      {#snippet children({ item: { id, savedAt }, draft, title, detail })}
        {@const excerpt = draft && excerptOf(draft, settings())}
        <ListRow
          {title}
          detail={excerpt ? `${detail} · ${excerpt}` : detail}
          time={savedAt}
          onopen={() => openDraft(id)}
        >
          {#snippet actions()}
            <IconButton label="Discard “{title}”" icon={Trash} onclick={() => discardDraft(id)} />
          {/snippet}
        </ListRow>
      {/snippet}
    </SearchableList>
  {/if}
</Page>
