<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Trash from '@lucide/svelte/icons/trash';
  import Users from '@lucide/svelte/icons/users';
  import { liveQuery } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Menu from '../ui/menu.svelte';
  import Page from '../ui/page.svelte';
  import {
    addContact,
    deleteContact,
    editContact,
    exportContacts,
    pickAndImportContacts,
  } from './contact-actions';
  import { detailOf, titleOf } from './describe';
  import { listContacts } from './store';

  const fold = (text: string): string =>
    text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const { compare } = new Intl.Collator();
  const rows = liveQuery(async () =>
    (await listContacts())
      .map((contact) => ({ contact, title: titleOf(contact), detail: detailOf(contact) }))
      .map((row) => ({ ...row, folded: fold(`${row.title} ${row.detail}`) }))
      .sort((a, b) => compare(a.title, b.title)),
  );
  let search = $state('');
  let most = $state(100);
  const words = $derived(fold(search).split(/\s+/));
  const found = $derived(
    (rows.current ?? []).filter(({ folded }) => words.every((word) => folded.includes(word))),
  );
</script>

<Page title="Contacts">
  {#snippet actions()}
    <Button onclick={() => addContact('person')}>Add a contact</Button>
    <Button onclick={pickAndImportContacts}>Import</Button>
    <Menu
      label="More for contacts"
      icon={Ellipsis}
      iconOnly="always"
      items={() => [
        { title: 'Add a group', group: 'add', run: () => addContact('group') },
        { title: 'Export as vCard', run: () => exportContacts('vcard') },
        { title: 'Export as .mailrc', run: () => exportContacts('mailrc') },
      ]}
    />
  {/snippet}
  {#if rows.current?.length === 0}
    <EmptyState icon={Users} title="No contacts yet">
      People are added as you write to them. You can also import a vCard, a CSV from Google, Outlook
      or Thunderbird, a .mailrc or mutt aliases.
    </EmptyState>
  {:else if rows.current}
    <input
      class="control"
      type="search"
      aria-label="Search contacts"
      placeholder="Search contacts"
      bind:value={search}
    />
    <ul class="bare-list">
      {#each found.slice(0, most) as { contact, title, detail } (contact.id)}
        <ListRow {title} {detail} onopen={() => editContact(contact)}>
          {#snippet actions()}<IconButton
              label="Delete {title}"
              icon={Trash}
              onclick={() => deleteContact(contact)}
            />{/snippet}
        </ListRow>
      {/each}
    </ul>
    {#if found.length === 0}<p class="muted" role="status">
        Nobody matches. Try part of a name or an address.
      </p>{/if}
    {#if found.length > most}<p>
        <Button onclick={() => (most *= 3)}>Show more of {found.length.toLocaleString()}</Button>
      </p>{/if}
  {/if}
</Page>
