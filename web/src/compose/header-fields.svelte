<script lang="ts">
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { getHeader } from '@sealwax/shared/draft/headers';
  import { savePreference } from '../storage/preferences';
  import FindingList from './finding-list.svelte';
  import { focusNextField } from './focus';
  import RecipientField from './recipient-field.svelte';
  import type { Session } from './session.svelte';
  import TextHeader from './text-header.svelte';

  let { session, findings }: { session: Session; findings: readonly Finding[] } = $props();
  const copied = $derived(['Cc', 'Bcc'].some((name) => getHeader(session.frame.headers, name)));
  /** A half-typed address is not a fault yet. */
  let typingIn = $state<string>();

  function findingsAt(name: string): Finding[] {
    if (typingIn === `header-${name.toLowerCase()}`) return [];
    return findings.filter(
      ({ place }) => place.kind === 'header' && place.name.toLowerCase() === name.toLowerCase(),
    );
  }

  function noteTyping({ target }: Event): void {
    if (target instanceof HTMLInputElement) typingIn = target.value ? target.id : undefined;
  }

  function advanceOnEnter(name: string): (event: KeyboardEvent) => void {
    return (event) => {
      if (event.key !== 'Enter' || event.isComposing || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      focusNextField(session, name);
    };
  }

  $effect(() => {
    if (session.stoppedBy) typingIn = undefined;
  });
</script>

{#snippet recipients(name: string)}
  <div>
    <RecipientField {session} {name} />
    <FindingList {session} findings={findingsAt(name)} />
  </div>
{/snippet}

<div
  role="presentation"
  oninput={noteTyping}
  onkeyup={(event) => {
    if (event.key === 'Enter' && typingIn) noteTyping(event);
  }}
  onfocusout={() => (typingIn = undefined)}
>
  <TextHeader
    {session}
    name="From"
    placeholder="Your Name <you@example.org>"
    autocapitalize="none"
    spellcheck="false"
    onkeydown={advanceOnEnter('From')}
    onchange={({ currentTarget }) => savePreference('from', currentTarget.value)}
  />
  <FindingList {session} findings={findingsAt('From')} />
  {@render recipients('To')}
  <div class:side-by-side={!copied}>
    {@render recipients('Cc')}
    {@render recipients('Bcc')}
  </div>
  <div class="subject">
    <TextHeader {session} name="Subject" spellcheck="true" onkeydown={advanceOnEnter('Subject')} />
  </div>
  <FindingList {session} findings={findingsAt('Subject')} />
</div>

<style>
  .side-by-side {
    display: grid;
    grid-template-columns: 1fr 1fr;
  }
  .side-by-side > :global(:last-child) {
    --label: 2.75rem;
  }
  .subject :global(input) {
    font-weight: 600;
  }
</style>
