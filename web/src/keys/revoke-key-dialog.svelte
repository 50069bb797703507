<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import type { RevocationReason } from '@sealwax/shared/security/openpgp/change-key';
  import type { Closable } from '../ui/dialogs.svelte';
  import Notice from '../ui/notice.svelte';
  import ChangeKeyDialog from './change-key-dialog.svelte';
  import ChoiceField from '../ui/choice-field.svelte';
  import { suggestExport } from './key-files';

  const REASONS = [
    ['keyRetired', 'I no longer use it'],
    ['keySuperseded', 'I have a new key'],
    ['keyCompromised', 'Someone else may have it'],
  ] as const;

  let { record, close }: { record: KeyRecord } & Closable<boolean> = $props();
  let reason = $state<RevocationReason>('keyRetired');
</script>

<ChangeKeyDialog
  title="Revoke your key?"
  submit="Revoke key"
  {record}
  {close}
  change={{ kind: 'revoke', reason }}
  onchanged={(key) => suggestExport(key, 'Revoked. People learn of it from your public key.')}
>
  <ChoiceField label="Reason" options={REASONS} bind:value={reason} />
  <Notice tone="warning">
    This cannot be undone. The key will no longer sign or be encrypted to, but it still opens old
    mail.
  </Notice>
</ChangeKeyDialog>
