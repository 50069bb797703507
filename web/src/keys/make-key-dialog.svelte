<script lang="ts">
  import type { Mailbox } from '@sealwax/shared/address/mailbox';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import { addNewKey } from './add-keys';
  import { suggestBackup } from './key-actions';
  import NewPassphrase from './new-passphrase.svelte';
  import TaskDialog from '../ui/task-dialog.svelte';
  import TermField from './term-field.svelte';

  let { owner, close }: { owner?: Mailbox } & Closable<boolean> = $props();
  let name = $derived(owner?.name ?? '');
  let address = $derived(owner?.address ?? '');
  let passphrase = $state('');
  let years = $state<number | null>(3);

  async function make(signal: AbortSignal): Promise<void> {
    suggestBackup(await addNewKey({ name, address }, { passphrase, years }, signal));
    close(true);
  }
</script>

<TaskDialog title="Make a key" submit="Make key" task={make} onclose={close}>
  <Field label="Name" autocomplete="name" data-autofocus={!owner || undefined} bind:value={name} />
  <Field
    label="Address"
    inputmode="email"
    autocomplete="email"
    autocapitalize="off"
    spellcheck="false"
    required
    bind:value={address}
  />
  <NewPassphrase focused={owner !== undefined} bind:value={passphrase} />
  <TermField bind:years />
</TaskDialog>
