<script lang="ts">
  import { formatMailbox } from '@sealwax/shared/address/format';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import { getHeaders } from '@sealwax/shared/draft/headers';
  import { setDefaultFrom } from '../identities/default-from';
  import { isReplyKind, responseKindOf } from '../original/response-kind';
  import { liveQuery } from '../storage/changes.svelte';
  import { listIdentities } from '../storage/identities';
  import type { Session } from './session.svelte';
  import TextHeader from './text-header.svelte';

  let { session, name }: { session: Session; name: string } = $props();
  const identities = liveQuery(() => listIdentities().catch(() => []));
  const known = $derived(
    (identities.current ?? []).flatMap(({ name, address, otherAddresses }) =>
      [address, ...otherAddresses].map((own) => formatMailbox({ name, address: own })),
    ),
  );

  // Until there are identities, the user is most likely one of those who got the original.
  const senders = $derived(
    known.length > 0
      ? known
      : ['To', 'Cc']
          .flatMap((header) => getHeaders(session.answers?.original.headers ?? [], header))
          .flatMap(mailboxesIn)
          .map((mailbox) => formatMailbox(mailbox)),
  );

  async function leaveRecipients(): Promise<void> {
    if (!isReplyKind(responseKindOf(session))) return;
    const { withoutSender } = await import('@sealwax/shared/respond/reply/readdress');
    session.updateFrame({ headers: withoutSender(session.draft).headers });
  }

  /** Once there are identities, the default is chosen among them. */
  function remember(from: string): void {
    if (known.length === 0) void setDefaultFrom(from);
  }
</script>

<TextHeader
  {session}
  {name}
  placeholder="Your Name <you@example.org>"
  list="senders"
  autocapitalize="none"
  spellcheck="false"
  onchange={({ currentTarget }) => {
    remember(currentTarget.value);
    void session.track(leaveRecipients());
  }}
/>
<datalist id="senders">
  {#each senders as sender, index (index)}<option value={sender}></option>{/each}
</datalist>
