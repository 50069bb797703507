<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Notice from '../ui/notice.svelte';
  import { countOf, detailOf, titleOf } from './describe';
  import type { Preview } from './read-files';

  let { source, read, close }: { source: string; read: Preview } & Closable<true> = $props();
  const { contacts, skipped, warnings } = $derived(read);
  const MOST_SHOWN = 50;
</script>

<Dialog title="{countOf(contacts)} in {source}" onclose={close} onsubmit={() => close(true)}>
  {#each warnings as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}
  {#if skipped.length > 0}
    <details>
      <summary>{skipped.length} left out</summary>
      {#each skipped.slice(0, MOST_SHOWN) as reason, index (index)}<p class="muted small">
          {reason}
        </p>{/each}
    </details>
  {/if}
  <ul class="bare-list">
    {#each contacts.slice(0, MOST_SHOWN) as contact, index (index)}
      <li>
        {titleOf(contact)}
        <p class="muted small truncate">{detailOf(contact)}</p>
      </li>
    {/each}
  </ul>
  {#if contacts.length > MOST_SHOWN}<p class="muted">
      and {(contacts.length - MOST_SHOWN).toLocaleString()} more
    </p>{/if}
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit" disabled={contacts.length === 0}>Add them</Button>
  {/snippet}
</Dialog>

<style>
  li {
    padding: 6px 0;
    border-top: 1px solid var(--hairline);
  }
</style>
