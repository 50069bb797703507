<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import type { Closable } from '../ui/dialogs.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import ChangeKeyDialog from './change-key-dialog.svelte';
  import NewPassphrase from './new-passphrase.svelte';

  let { record, close }: { record: KeyRecord } & Closable<boolean> = $props();
  let newPassphrase = $state('');
</script>

<ChangeKeyDialog
  title="Change the passphrase"
  submit="Change"
  {record}
  {close}
  change={{ kind: 'passphrase', newPassphrase }}
  onchanged={() => showToast({ message: 'Changed. Earlier backups keep the old passphrase.' })}
>
  <NewPassphrase label="New passphrase" focused={false} bind:value={newPassphrase} />
</ChangeKeyDialog>
