<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import { neededFiles } from '@sealwax/shared/template/needs';
  import { liveQuery } from '../storage/changes.svelte';
  import { isTeams, labelled } from '../team/held';
  import { ask } from '../ui/ask';
  import Button from '../ui/button.svelte';
  import { download } from '../ui/download';
  import IconButton from '../ui/icon-button.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Section from './list-section.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import { attachSource } from './from-draft';
  import {
    addEntry,
    addPickedFiles,
    deleteLibraryEntry,
    isSameName,
    listLibrary,
    saveLibraryEntry,
    type LibraryEntry,
  } from './library';
  import { listStandardTemplates } from './standard';
  import { listTemplates } from './store';

  const library = liveQuery(listLibrary);

  async function remove(entry: LibraryEntry): Promise<void> {
    const users = [...(await listStandardTemplates()), ...(await listTemplates())]
      .filter(({ source }) => neededFiles(source).some((name) => isSameName(name, entry.name)))
      .map(({ name }) => `“${name}”`);
    const question = {
      title: `Delete “${entry.name}”?`,
      message: `Without this file, the ${users.length > 1 ? 'templates' : 'template'} ${users.join(', ')} cannot be used.`,
      yes: 'Delete',
    };
    if (users.length > 0 && !(await ask(question))) return;
    await deleteLibraryEntry(entry);
    const action = { title: 'Undo', run: () => saveLibraryEntry(entry) };
    showToast({ message: `Deleted “${entry.name}”.`, action });
  }
</script>

<Section title="Library" help="Files that a template can attach, or insert as text.">
  {#snippet action()}<Button onclick={addPickedFiles}>Add files</Button>{/snippet}
  {#each library.current ?? [] as entry (`${entry.id}/${entry.name}`)}
    <ListRow
      title={entry.name}
      detail={labelled(entry, `${formatSize(entry.content.size)} · ${attachSource(entry.name)}`)}
      onopen={() => download(entry.name, entry.content)}
    >
      {#snippet actions()}
        {#if isTeams(entry)}<IconButton
            label="Copy {entry.name} to my library"
            icon={Copy}
            onclick={() => addEntry(entry)}
          />{:else}<IconButton
            label="Delete {entry.name}"
            icon={Trash}
            onclick={() => remove(entry)}
          />{/if}
      {/snippet}
    </ListRow>
  {/each}
</Section>
