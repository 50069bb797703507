<script lang="ts">
  import type { Header } from '@sealwax/shared/draft/draft';
  import { getHeaders } from '@sealwax/shared/draft/headers';

  let { headers }: { headers: readonly Header[] } = $props();
  const SHOWN = ['From', 'Reply-To', 'Newsgroups', 'To', 'Cc', 'Date'];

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
    <dd>{valueOf(name)}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 2px 12px;
    padding-bottom: 12px;
    border-bottom: 1px solid var(--hairline);
    overflow-wrap: anywhere;
  }
</style>
