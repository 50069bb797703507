<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import { settings } from '../settings/settings.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Fingerprint from './fingerprint.svelte';
  import { lockKeys, unlockKey } from './key-store';
  import TaskDialog from '../ui/task-dialog.svelte';

  let { records, close }: { records: readonly KeyRecord[] } & Closable<boolean> = $props();
  const minutes = $derived(settings().unlockMinutes);
  let passphrase = $state('');
  let field: HTMLInputElement | undefined;

  async function unlock(signal: AbortSignal): Promise<void> {
    const tried = records;
    const results = await Promise.allSettled(tried.map((record) => unlockKey(record, passphrase)));
    if (signal.aborted) {
      for (const { fingerprint } of tried) await lockKeys(fingerprint);
    } else if (results.some(({ status }) => status === 'fulfilled')) {
      close(true);
    } else {
      field?.focus();
      field?.select();
      throw results.find((result) => result.status === 'rejected')?.reason;
    }
  }
</script>

<TaskDialog
  title={records.length > 1 ? 'Unlock one of these keys' : 'Unlock your key'}
  submit="Unlock"
  task={unlock}
  onclose={close}
>
  {#each records as record (record.fingerprint)}
    <div>
      <p><bdi>{record.userIds[0]}</bdi></p>
      <Fingerprint fingerprint={record.fingerprint} />
    </div>
  {/each}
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
