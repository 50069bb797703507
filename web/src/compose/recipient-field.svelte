<script lang="ts">
  import { formatAddressList, formatEntry } from '@sealwax/shared/address/format';
  import {
    isIncomplete,
    mailboxesOf,
    parseAddressList,
    type ListEntry,
  } from '@sealwax/shared/address/parse-list';
  import { withAdded } from '@sealwax/shared/contacts/with-added';
  import { getHeaders } from '@sealwax/shared/draft/headers';
  import { readPastedAddresses } from '@sealwax/shared/read/pasted-addresses';
  import { tick } from 'svelte';
  import { Completer } from '../contacts/completer.svelte';
  import { fieldId } from './field-names';
  import { focusNextField } from './focus';
  import { foldableRecipients } from './foldable-recipients';
  import HeaderRow from './header-row.svelte';
  import RecipientChip from './recipient-chip.svelte';
  import type { Session } from './session.svelte';

  const LINK_WITH_FIELDS = /(mailto:[^\s?:]*)\?([^\s>]*[^\s>,;])/gi;

  let { session, name }: { session: Session; name: string } = $props();
  const value = $derived(getHeaders(session.frame.headers, name).join(', '));
  const method = $derived(/^(to|b?cc)$/i.test(name) ? session.encryptionMethod : undefined);
  let entries = $state.raw<readonly ListEntry[]>([]);
  let typed = $state('');
  let written: string | undefined;
  let input: HTMLInputElement | undefined;
  const completer = new Completer();
  const listId = $props.id();
  const suggesting = $derived(completer.suggestions.length > 0);
  let list: HTMLElement | undefined;
  let inUse = $state(false);
  let foldable = $state.raw<ReadonlySet<ListEntry>>(new Set());
  const shown = $derived(
    inUse ? entries : entries.filter((entry) => !foldable.has(entry) || isRefused(entry)),
  );

  $effect(() => {
    const asked = entries;
    void foldableRecipients(asked).then((found) => {
      if (asked === entries) foldable = found;
    });
  });

  function isRefused(entry: ListEntry): boolean {
    return mailboxesOf(entry).some(({ address }) => session.refusalOf?.(address));
  }

  /** Folding on blur would move what is being clicked from under the pointer. */
  function foldIfLeft(event: Event): void {
    if (list && !list.contains(document.activeElement) && !event.composedPath().includes(list))
      inUse = false;
  }

  $effect.pre(() => {
    if (value === written) return;
    written = value;
    entries = parseAddressList(value);
    typed = '';
  });

  /** What is still being typed is in the draft too, so that it is saved and sent. */
  function write(nextEntries: readonly ListEntry[], nextTyped: string): void {
    [entries, typed] = [nextEntries, nextTyped];
    written = formatAddressList([...entries, ...parseAddressList(typed)]);
    session.setHeader(name, written);
    completer.follow(typed);
  }

  function commit(text: string): void {
    if (text === '') return;
    write(withAdded(entries, readPastedAddresses(text.replace(LINK_WITH_FIELDS, '$1'))), '');
    // A field that loses the caret because it is removed has no element any more.
    if (input) input.value = '';
    for (const [, , fields = ''] of text.matchAll(LINK_WITH_FIELDS)) {
      const taken = import('../original/mailto').then(({ takeMailtoFields }) =>
        takeMailtoFields(session, `mailto:?${fields}`),
      );
      void session.track(taken);
    }
  }

  /** Only while the user is looking on: an alias must never grow into recipients unseen. */
  function commitExpanded(text: string): void {
    commit(completer.expand(text) ?? text);
  }

  function edit(entry: ListEntry): void {
    write(
      [...entries.filter((other) => other !== entry), ...parseAddressList(typed)],
      entry.kind === 'invalid' ? entry.text : formatEntry(entry),
    );
    input?.focus();
  }

  function oninput(event: Event): void {
    const text = input?.value ?? '';
    const hasSeparator = /[,;]\s*$/.test(text) && !(event as InputEvent).isComposing;
    const expanded = hasSeparator ? completer.expand(text.trimEnd().slice(0, -1)) : undefined;
    if (expanded) commit(expanded);
    // A comma with no address before it belongs to a name, as in “Lind, Ana”.
    else if (hasSeparator && text.includes('@') && !isIncomplete(text)) commit(text);
    else write(entries, text.trimStart());
  }

  function onkeydown(event: KeyboardEvent): void {
    // Safari ends a composition before it reports the Enter that confirmed it, with code 229.
    if (event.isComposing || event.keyCode === 229 || event.ctrlKey || event.metaKey) return;
    const last = entries.at(-1);
    const suggestion = completer.suggestions[completer.active];
    if (suggesting && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
      event.preventDefault();
      completer.move(event.key === 'ArrowDown' ? 1 : -1);
    } else if (event.key === 'Escape') {
      completer.follow('');
    } else if (suggestion && (event.key === 'Enter' || (event.key === 'Tab' && !event.shiftKey))) {
      event.preventDefault();
      commitExpanded(suggestion.text);
    } else if (event.key === 'Enter') {
      event.preventDefault();
      if (typed) commitExpanded(typed);
      else focusNextField(session, name);
    } else if (event.key === 'Backspace' && typed === '' && last && !event.repeat) {
      event.preventDefault();
      edit(last);
    }
  }

  /** A text field would drop the line ends that separate pasted addresses. */
  function onpaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[@\n\t]/.test(pasted)) return;
    event.preventDefault();
    commit(
      typed.slice(0, input?.selectionStart ?? 0) + pasted + typed.slice(input?.selectionEnd ?? 0),
    );
  }

  function onblur({ relatedTarget }: FocusEvent): void {
    const writesOn =
      relatedTarget instanceof HTMLInputElement || relatedTarget === session.view.contentDOM;
    if (document.hasFocus()) queueMicrotask(() => (writesOn ? commitExpanded : commit)(typed));
  }

  /** With nothing typed, copying takes the whole list. */
  function oncopy(event: ClipboardEvent): void {
    if (typed !== '') return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', value);
  }
</script>

<svelte:window onclick={foldIfLeft} onkeyup={foldIfLeft} oninput={foldIfLeft} />

<HeaderRow {session} {name}>
  <div bind:this={list}>
    {#if entries.length > 0}
      <ul>
        {#each shown as entry (entry)}
          <RecipientChip
            {entry}
            {method}
            refused={isRefused(entry)}
            onedit={() => edit(entry)}
            onremove={() =>
              write(
                entries.filter((other) => other !== entry),
                typed,
              )}
          />
        {/each}
      </ul>
    {/if}
    {#if shown.length < entries.length}
      <button type="button" class="muted" onclick={() => input?.focus()}>
        +{entries.length - shown.length} more
      </button>
    {/if}
    <input
      id={fieldId(name)}
      bind:this={input}
      value={typed}
      inputmode="email"
      autocomplete="off"
      autocapitalize="none"
      spellcheck="false"
      enterkeyhint="enter"
      {oninput}
      {onkeydown}
      {onpaste}
      {oncopy}
      {onblur}
      onfocus={() => {
        inUse = true;
        void completer.load();
        void tick().then(() => input?.scrollIntoView({ block: 'nearest' }));
      }}
      aria-autocomplete="list"
      aria-controls={suggesting ? listId : undefined}
      aria-activedescendant={completer.active >= 0 ? `${listId}-${completer.active}` : undefined}
    />
    {#if suggesting}{#await import('../contacts/suggestion-list.svelte') then { default: SuggestionList }}<SuggestionList
          id={listId}
          {completer}
          onchoose={commitExpanded}
        />{/await}{/if}
  </div>
</HeaderRow>

<style>
  div {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    gap: 0 6px;
    min-width: 0;
  }
  button {
    height: 44px;
    padding: 0 6px;
    font-size: var(--text-ui);
    font-weight: 500;
  }
  ul {
    display: contents;
  }
</style>
