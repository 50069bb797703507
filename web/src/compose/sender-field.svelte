<script lang="ts">
  import { formatMailbox } from '@sealwax/shared/address/format';
  import { setDefaultFrom } from '../identities/default-from';
  import { liveQuery } from '../storage/changes.svelte';
  import { listIdentities } from '../storage/identities';
  import type { Session } from './session.svelte';
  import TextHeader from './text-header.svelte';

  let { session, name }: { session: Session; name: string } = $props();
  const identities = liveQuery(() => listIdentities().catch(() => []));
  const senders = $derived(
    (identities.current ?? []).flatMap(({ name, address, otherAddresses }) =>
      [address, ...otherAddresses].map((own) => formatMailbox({ name, address: own })),
    ),
  );

  /** Once there are identities, the default is chosen among them. */
  function remember(from: string): void {
    if (senders.length === 0) void setDefaultFrom(from);
  }
</script>

<TextHeader
  {session}
  {name}
  placeholder="Your Name <you@example.org>"
  list="senders"
  autocapitalize="none"
  spellcheck="false"
  onchange={({ currentTarget }) => remember(currentTarget.value)}
/>
<datalist id="senders">
  {#each senders as sender, index (index)}<option value={sender}></option>{/each}
</datalist>
