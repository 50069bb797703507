<script lang="ts">
  import { formatAddressList } from '@sealwax/shared/address/format';
  import { isAddressHeader } from '@sealwax/shared/address/mailbox';
  import { parseAddressList } from '@sealwax/shared/address/parse-list';
  import type { Header } from '@sealwax/shared/draft/draft';
  import { getHeaders } from '@sealwax/shared/draft/headers';
  import Button from '../ui/button.svelte';

  let { headers }: { headers: readonly Header[] } = $props();
  const SHOWN = ['From', 'Reply-To', 'Newsgroups', 'To', 'Cc', 'Date'];
  const FIRST_SHOWN = 3;
  const expanded = $state<string[]>([]);

  function valueOf(name: string): string {
    const value = getHeaders(headers, name).join(', ');
    const time = name === 'Date' ? Date.parse(value) : NaN;
    return Number.isNaN(time)
      ? value
      : new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  }
</script>

<dl>
  {#each SHOWN.filter(valueOf) as name (name)}
    <dt class="muted">{name}</dt>
    {@const entries = isAddressHeader(name) ? parseAddressList(valueOf(name)) : []}
    <dd>
      {#if entries.length > FIRST_SHOWN + 1 && !expanded.includes(name)}
        {formatAddressList(entries.slice(0, FIRST_SHOWN))}
        <Button variant="quiet" onclick={() => expanded.push(name)}>
          and {entries.length - FIRST_SHOWN} more
        </Button>
      {:else}
        {valueOf(name)}
      {/if}
    </dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 2px 12px;
    padding-bottom: 12px;
    border-bottom: 1px solid var(--hairline);
    overflow-wrap: anywhere;
  }
</style>
