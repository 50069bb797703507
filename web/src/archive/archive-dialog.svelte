<script lang="ts">
  import { searchOver } from '@sealwax/shared/read/files/search';
  import type { ThreadRow } from '@sealwax/shared/read/files/threads';
  import { untrack } from 'svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import ThreadList from './thread-list.svelte';

  interface Props extends Closable<number> {
    rows: readonly ThreadRow[];
    /** Where the user was in the list the last time. */
    place: { query: string; active: number };
    onleave: (place: Props['place']) => void;
  }

  let { rows, place, onleave, close }: Props = $props();
  const id = $props.id();
  let query = $state(untrack(() => place.query));
  let active = $state(untrack(() => place.active));
  let list = $state<{ navigate(event: KeyboardEvent): void }>();
  const search = $derived(searchOver(rows));
  const found = $derived(search(query));
  const total = $derived(`${rows.length.toLocaleString()} messages`);

  function choose(position: number): void {
    const row = found[position];
    if (!row) return;
    onleave({ query, active: position });
    close(row.entry.index);
  }
</script>

<Dialog title="Choose a message" wide onclose={() => close()} onsubmit={() => choose(active)}>
  <input
    class="control"
    role="combobox"
    aria-label="Search messages"
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant={found.length > 0 ? `${id}-${active}` : undefined}
    placeholder="Search by subject or sender"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    data-autofocus
    bind:value={query}
    oninput={() => (active = 0)}
    onkeydown={(event) => list?.navigate(event)}
  />
  <p class="muted small" role="status">
    {#if found.length === 0}
      No subject or sender matches. Try fewer words.
    {:else}
      {found === rows ? total : `${found.length.toLocaleString()} of ${total}`}
    {/if}
  </p>
  {#key found}
    <ThreadList bind:this={list} {id} rows={found} bind:active onchoose={choose} />
  {/key}
</Dialog>
