<script lang="ts">
  import { isAddressHeader } from '@sealwax/shared/address/mailbox';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { getHeader, getHeaders } from '@sealwax/shared/draft/headers';
  import { spellingLanguage } from '../spelling/language.svelte';
  import { extraFields, fieldId, fixedFields } from './field-names';
  import FindingList from './finding-list.svelte';
  import RecipientField from './recipient-field.svelte';
  import SenderField from './sender-field.svelte';
  import type { Session } from './session.svelte';
  import TextHeader from './text-header.svelte';

  let { session, findings }: { session: Session; findings: readonly Finding[] } = $props();
  const [from = '', to = '', cc = '', bcc = '', subject] = $derived(fixedFields(session.draft));
  const extras = $derived(extraFields(session.draft));
  const copied = $derived([cc, bcc].some((name) => getHeader(session.frame.headers, name)));
  /** A half-typed address is not a fault yet. */
  let typingIn = $state<string>();

  function refusalsAt(name: string): Finding[] {
    const { refusalOf, frame } = session;
    if (!refusalOf || ![to, cc, bcc].includes(name)) return [];
    return mailboxesIn(getHeaders(frame.headers, name).join(', ')).flatMap(
      ({ address }): Finding[] => {
        const reason = refusalOf(address);
        const place = { kind: 'header', name } as const;
        return reason
          ? [{ check: 'refused', severity: 'error', message: `${address}: ${reason}`, place }]
          : [];
      },
    );
  }

  function findingsAt(name: string): Finding[] {
    if (typingIn === fieldId(name)) return [];
    return findings.filter(
      ({ place }) => place.kind === 'header' && fieldId(place.name) === fieldId(name),
    );
  }

  function noteTyping({ target }: Event): void {
    if (target instanceof HTMLInputElement) typingIn = target.value ? target.id : undefined;
  }

  function isNews(name: string): boolean {
    return /^(newsgroups|followup-to)$/i.test(name);
  }

  $effect(() => {
    if (session.stoppedBy) typingIn = undefined;
  });
</script>

{#snippet field(name: string)}
  <div class:subject={name === subject}>
    {#if name === from}
      <SenderField {session} {name} />
    {:else if isAddressHeader(name)}
      <RecipientField {session} {name} />
    {:else}
      <TextHeader
        {session}
        {name}
        spellcheck={name === subject}
        lang={spellingLanguage(session)}
        autocapitalize={name === subject ? 'sentences' : 'none'}
      />
    {/if}
    <FindingList {session} findings={[...findingsAt(name), ...refusalsAt(name)]} />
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
  {#each [from, ...extras.filter(isNews), to] as name (name)}{@render field(name)}{/each}
  <div class:side-by-side={!copied}>
    {@render field(cc)}
    {@render field(bcc)}
  </div>
  {#each extras.filter((name) => !isNews(name)) as name (name)}{@render field(name)}{/each}
  {#if subject}{@render field(subject)}{/if}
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
