<script lang="ts">
  import { formatMailbox } from '@sealwax/shared/address/format';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import type { Draft } from '@sealwax/shared/draft/draft';
  import { getHeaders } from '@sealwax/shared/draft/headers';
  import { recipientHeaders } from '@sealwax/shared/draft/kind';
  import { groupsIn } from '@sealwax/shared/news/newsgroups';

  let { draft }: { draft: Draft } = $props();
  const rows = $derived(
    [
      { name: 'Newsgroups', entries: groupsIn(draft.headers) },
      ...recipientHeaders(draft).map((name) => ({
        name,
        entries: getHeaders(draft.headers, name)
          .flatMap(mailboxesIn)
          .map((mailbox) => formatMailbox(mailbox)),
      })),
    ].filter(({ entries }) => entries.length > 0),
  );
</script>

<dl>
  {#each rows as { name, entries } (name)}
    <dt class="muted">{name}</dt>
    {#each entries as entry, index (index)}<dd>{entry}</dd>{/each}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 4px 16px;
    margin: 0;
  }
  dt {
    grid-column: 1;
  }
  dd {
    grid-column: 2;
    margin: 0;
    overflow-wrap: anywhere;
  }
</style>
