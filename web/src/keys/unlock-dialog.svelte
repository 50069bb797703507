<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import { settings } from '../settings/settings.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Fingerprint from './fingerprint.svelte';
  import { lockKeys, unlockKey } from './key-store';
  import TaskDialog from './task-dialog.svelte';

  let { record, close }: { record: KeyRecord } & Closable<boolean> = $props();
  const minutes = $derived(settings().unlockMinutes);
  let passphrase = $state('');
  let field: HTMLInputElement | undefined;

  async function unlock(signal: AbortSignal): Promise<void> {
    const { fingerprint } = record;
    try {
      await unlockKey(record, passphrase);
    } catch (error) {
      field?.focus();
      field?.select();
      throw error;
    }
    if (signal.aborted) await lockKeys(fingerprint);
    else close(true);
  }
</script>

<TaskDialog title="Unlock your key" submit="Unlock" task={unlock} onclose={close}>
  <div>
    <p><bdi>{record.userIds[0]}</bdi></p>
    <Fingerprint fingerprint={record.fingerprint} />
  </div>
  <Field
    label="Passphrase"
    type="password"
    autocomplete="current-password"
    required
    data-autofocus
    help="The key stays unlocked for {minutes} {minutes === 1 ? 'minute' : 'minutes'}."
    bind:value={passphrase}
    {@attach (input: HTMLInputElement) => void (field = input)}
  />
</TaskDialog>

<style>
  p {
    font-weight: 550;
    overflow-wrap: anywhere;
  }
</style>
