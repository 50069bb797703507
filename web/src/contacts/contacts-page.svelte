<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Trash from '@lucide/svelte/icons/trash';
  import Users from '@lucide/svelte/icons/users';
  import { liveQuery } from '../storage/changes.svelte';
  import FaultNotice from '../team/fault-notice.svelte';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Menu from '../ui/menu.svelte';
  import Page from '../ui/page.svelte';
  import SearchableList from '../ui/searchable-list.svelte';
  import {
    addContact,
    copyContact,
    deleteContact,
    exportContacts,
    openContact,
    pickAndImportContacts,
  } from './contact-actions';
  import { detailOf, titleOf } from './describe';
  import { listWithTeamContacts } from './store';

  const { compare } = new Intl.Collator();
  const rows = liveQuery(async () =>
    (await listWithTeamContacts())
      .map((contact) => ({ contact, title: titleOf(contact), detail: detailOf(contact) }))
      .sort((a, b) => compare(a.title, b.title)),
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
  <FaultNotice places={['contacts']} />
  {#if rows.current?.length === 0}
    <EmptyState icon={Users} title="No contacts yet">
      People are added as you write to them. You can also import a vCard, a CSV from Google, Outlook
      or Thunderbird, a .mailrc or mutt aliases.
    </EmptyState>
  {:else if rows.current}
    <SearchableList
      label="Search contacts"
      rows={rows.current}
      keyOf={({ contact }) => contact.id}
      textOf={({ title, detail }) => `${title} ${detail}`}
    >
      {#snippet children({ contact, title, detail })}
        <ListRow {title} {detail} onopen={() => openContact(contact)}>
          {#snippet actions()}{#if contact.source === 'team'}<IconButton
                label="Copy {title} to my contacts"
                icon={Copy}
                onclick={() => copyContact(contact)}
              />{:else}<IconButton
                label="Delete {title}"
                icon={Trash}
                onclick={() => deleteContact(contact)}
              />{/if}{/snippet}
        </ListRow>
      {/snippet}
    </SearchableList>
  {/if}
</Page>
