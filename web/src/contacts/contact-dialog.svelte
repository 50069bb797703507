<script lang="ts">
  import { formatMailbox } from '@sealwax/shared/address/format';
  import { mailboxesOf, parseAddressList } from '@sealwax/shared/address/parse-list';
  import { expandAlias } from '@sealwax/shared/contacts/aliases';
  import type { Contact } from '@sealwax/shared/contacts/contact';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Notice from '../ui/notice.svelte';
  import { errorMessage } from '../ui/toasts.svelte';
  import { entriesOf } from './describe';

  let { contact, all, close }: { contact: Contact; all: readonly Contact[] } & Closable<Contact> =
    $props();
  const id = $props.id();
  const isGroup = $derived(contact.kind === 'group');
  let name = $derived(contact.name);
  let nickname = $derived(contact.nickname ?? '');
  let text = $derived(entriesOf(contact).join('\n'));
  let failure = $state('');

  function edited(): Contact {
    const entries = parseAddressList(text);
    const others = all.filter(({ id, source }) => id !== contact.id && source !== 'team');
    const unread = entries
      .filter((entry) => entry.kind === 'invalid')
      .find((entry) => !isGroup || !expandAlias(all, entry.text));
    if (unread)
      throw new Error(
        `“${unread.text}” is not an address${isGroup ? ', a group or a nickname' : ''}.`,
      );
    if (entries.length === 0) throw new Error('Enter at least one address.');
    const common = {
      ...contact,
      name: name.trim(),
      nickname: nickname.trim() || undefined,
      source: undefined,
    };
    if (!isGroup)
      return {
        ...common,
        kind: 'person',
        addresses: entries.flatMap(mailboxesOf).map(({ address }) => address),
      };
    const members = entries.flatMap((entry) =>
      entry.kind === 'invalid'
        ? entry.text
        : mailboxesOf(entry).map((mailbox) => formatMailbox(mailbox)),
    );
    const group: Contact = { ...common, kind: 'group', members };
    // This throws if the group would contain itself.
    expandAlias([group, ...others], group.name);
    return group;
  }

  function save(): void {
    try {
      close(edited());
    } catch (error) {
      failure = errorMessage(error);
    }
  }
</script>

<Dialog title={isGroup ? 'Group' : 'Contact'} onclose={close} onsubmit={save}>
  <Field label="Name" required={isGroup} autocomplete="off" data-autofocus bind:value={name} />
  {#if !isGroup}<Field
      label="Nickname"
      help="Typed as a recipient, it turns into this contact."
      autocapitalize="none"
      bind:value={nickname}
    />{/if}
  <div>
    <label for={id}>{isGroup ? 'Members' : 'Addresses'}</label>
    <textarea
      {id}
      class="control"
      rows={isGroup ? 6 : 2}
      autocapitalize="none"
      spellcheck="false"
      bind:value={text}></textarea>
    <p class="muted small">
      One on each line{isGroup ? ': addresses, nicknames or other groups' : ''}.
    </p>
  </div>
  {#if failure}<Notice tone="error">{failure}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>

<style>
  label {
    display: block;
    margin-bottom: 4px;
    font-weight: 500;
  }
</style>
