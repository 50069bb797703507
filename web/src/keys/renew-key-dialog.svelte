<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import type { Closable } from '../ui/dialogs.svelte';
  import ChangeKeyDialog from './change-key-dialog.svelte';
  import { suggestExport } from './key-files';
  import TermField from './term-field.svelte';

  let { record, close }: { record: KeyRecord } & Closable<boolean> = $props();
  let years = $state<number | null>(3);
</script>

<ChangeKeyDialog
  title="Renew your key"
  submit="Renew"
  {record}
  {close}
  change={{ kind: 'renew', years }}
  onchanged={(key) => suggestExport(key, 'Renewed. Give people your public key again.')}
>
  <TermField bind:years />
  <p class="muted">The fingerprint stays the same, so nobody has to verify it again.</p>
</ChangeKeyDialog>
