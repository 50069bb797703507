<script lang="ts" generics="Entry extends Rule | Script">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { Rule } from '@sealwax/shared/rules/rule';
  import type { Script } from '@sealwax/shared/scripts/script';
  import type { Snippet } from 'svelte';
  import ListRow from '../ui/list-row.svelte';
  import Menu from '../ui/menu.svelte';
  import { showError, showToast } from '../ui/toasts.svelte';
  import { deleteEntry, saveEntry, type StoreName } from './store';

  interface Props {
    title: string;
    store: StoreName;
    entries: readonly Entry[];
    detail: (entry: Entry) => string;
    onopen: (entry: Entry) => void;
    onexport?: (entry: Entry) => void;
    actions: Snippet;
    /** What these are for. */
    children: Snippet;
  }

  let { title, store, entries, detail, onopen, onexport, actions, children }: Props = $props();
  const id = $props.id();

  async function swap(one: Rule | Script, other: Rule | Script): Promise<void> {
    await saveEntry(store, { ...one, position: other.position });
    await saveEntry(store, { ...other, position: one.position });
  }

  async function remove(entry: Entry): Promise<void> {
    await deleteEntry(store, entry.id);
    const action = { title: 'Undo', run: () => saveEntry(store, entry) };
    showToast({ message: `“${entry.name}” is deleted.`, action });
  }

  function itemsOf(entry: Entry, index: number): { title: string; run(): unknown }[] {
    const [above, below] = [entries[index - 1], entries[index + 1]];
    return [
      ...(above ? [{ title: 'Move up', run: () => swap(entry, above) }] : []),
      ...(below ? [{ title: 'Move down', run: () => swap(entry, below) }] : []),
      ...(onexport ? [{ title: 'Export', run: () => onexport(entry) }] : []),
      { title: 'Delete', run: () => remove(entry) },
    ];
  }
</script>

<section class="stack" aria-labelledby={id}>
  <div class="cluster">
    <h2 {id}>{title}</h2>
    {@render actions()}
  </div>
  <p class="small muted">{@render children()}</p>
  <ul class="bare-list">
    {#each entries as entry, index (entry.id)}
      <ListRow title={entry.name} detail={detail(entry)} onopen={() => onopen(entry)}>
        {#snippet actions()}
          <label>
            <input
              type="checkbox"
              aria-label="{entry.name} is on"
              checked={entry.enabled}
              onchange={({ currentTarget }) =>
                saveEntry(store, { ...entry, enabled: currentTarget.checked }).catch(showError)}
            />
            <span>{entry.enabled ? 'On' : 'Off'}</span>
          </label>
          <Menu
            label="Actions for {entry.name}"
            icon={Ellipsis}
            iconOnly="always"
            items={() => itemsOf(entry, index)}
          />
        {/snippet}
      </ListRow>
    {/each}
  </ul>
</section>

<style>
  section {
    gap: 8px;
    padding-bottom: 12px;
  }
  h2 {
    flex: 1;
  }
  span {
    min-width: 1.5rem;
  }
  label {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    min-height: var(--control);
    padding: 0 8px;
  }
</style>
