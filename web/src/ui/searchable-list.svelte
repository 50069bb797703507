<script lang="ts" generics="Row">
  import { searchWords } from '@sealwax/shared/contacts/search-words';
  import type { Snippet } from 'svelte';
  import Button from './button.svelte';

  interface Props {
    label: string;
    rows: readonly Row[];
    keyOf: (row: Row) => string;
    textOf: (row: Row) => string;
    children: Snippet<[Row]>;
  }

  let { label, rows, keyOf, textOf, children }: Props = $props();
  let search = $state('');
  let most = $state(100);
  const words = $derived(searchWords(search).split(' ').filter(Boolean));
  // Worked out on the first key, and then kept.
  const texts = $derived(rows.map((row) => searchWords(textOf(row))));
  const found = $derived(
    rows.filter((_, index) => words.every((word) => texts[index]?.includes(word))),
  );
</script>

<input class="control" type="search" aria-label={label} placeholder={label} bind:value={search} />
<ul class="bare-list">
  {#each found.slice(0, most) as row (keyOf(row))}{@render children(row)}{/each}
</ul>
{#if found.length === 0}<p class="muted" role="status">
    Nothing matches. Try fewer or shorter words.
  </p>{/if}
{#if found.length > most}<p>
    <Button onclick={() => (most *= 3)}>Show more of {found.length.toLocaleString()}</Button>
  </p>{/if}
