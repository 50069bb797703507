<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { formatMailbox } from '@sealwax/shared/address/format';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';
  import type { Identity } from '@sealwax/shared/identity/identity';
  import { identityWith } from '@sealwax/shared/identity/own-address';
  import { setDefaultFrom } from '../identities/default-from';
  import { grantedSenders } from '../identities/granted-senders';
  import { liveQuery } from '../storage/changes.svelte';
  import { listIdentities } from '../storage/identities';
  import { isTeams, teamPart } from '../team/held';
  import Menu from '../ui/menu.svelte';
  import type { Session } from './session.svelte';
  import TextHeader from './text-header.svelte';

  let { session, name }: { session: Session; name: string } = $props();
  const identities = liveQuery(() => listIdentities().catch(() => []));
  const known = $derived(linesOf(identities.current ?? []));
  const teams = $derived(linesOf(identities.current?.filter(isTeams) ?? []));

  const granted = $derived(
    grantedSenders()
      .filter(({ address }) => !identityWith(address, identities.current ?? []))
      .map((mailbox) => formatMailbox(mailbox)),
  );

  // Until there are identities, the user is most likely one of those who got the original.
  const senders = $derived(
    known.length + granted.length > 0
      ? [...known, ...granted]
      : ['To', 'Cc']
          .flatMap((header) => getHeaders(session.answers?.original.headers ?? [], header))
          .flatMap(mailboxesIn)
          .map((mailbox) => formatMailbox(mailbox)),
  );

  /** From as it was before the typing that is going on. */
  let beforeTyping: string | undefined;

  function linesOf(all: readonly Identity[]): string[] {
    return all.flatMap(({ name, address, otherAddresses }) =>
      [address, ...otherAddresses].map((own) => formatMailbox({ name, address: own })),
    );
  }

  function current(): string {
    return getHeader(session.frame.headers, name) ?? '';
  }

  function change(before: string, after: string): void {
    // Once there are identities, the default is chosen among them.
    if (known.length === 0) void setDefaultFrom(after);
    else if (known.length === teams.length && !teams.includes(after))
      void teamPart('from').then((given) => (given ? undefined : setDefaultFrom(after)));
    const changing = session;
    void changing.track(
      import('../identities/change-sender').then(({ followSender }) =>
        followSender(changing, before),
      ),
    );
  }

  function type(from: string): void {
    beforeTyping ??= current();
    session.setHeader(name, from);
  }

  function choose(from: string): void {
    const before = current();
    session.setHeader(name, from);
    change(before, from);
  }

  function endTyping(): void {
    if (beforeTyping !== undefined) change(beforeTyping, current());
    beforeTyping = undefined;
  }
</script>

<TextHeader
  {session}
  {name}
  placeholder="Your Name <you@example.org>"
  autocapitalize="none"
  spellcheck="false"
  oninput={({ currentTarget }) => type(currentTarget.value)}
  onchange={endTyping}
  onblur={endTyping}
>
  {#if senders.some((sender) => sender !== getHeader(session.frame.headers, name))}
    <span>
      <Menu
        label="Choose a sender"
        icon={ChevronDown}
        iconOnly="always"
        items={() =>
          senders.map((title) => ({
            title: teams.includes(title) ? `${title} · Team` : title,
            run: () => choose(title),
          }))}
      />
    </span>
  {/if}
</TextHeader>

<style>
  span {
    align-self: center;
    font-size: var(--text-ui);
  }
</style>
