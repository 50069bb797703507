<script lang="ts">
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import type { KeyChange } from '@sealwax/shared/security/openpgp/change-key';
  import type { Snippet } from 'svelte';
  import Field from '../ui/field.svelte';
  import { mailWorker } from '../worker/client';
  import Fingerprint from './fingerprint.svelte';
  import { updateKeys } from './key-store';
  import TaskDialog from '../ui/task-dialog.svelte';

  interface Props {
    title: string;
    submit: string;
    record: KeyRecord;
    change: KeyChange;
    onchanged: (record: KeyRecord) => void;
    close: (changed?: boolean) => void;
    children: Snippet;
  }

  let { title, submit, record, change, onchanged, close, children }: Props = $props();
  let passphrase = $state('');

  async function apply(signal: AbortSignal): Promise<void> {
    const changed = await mailWorker().changeKey(record, passphrase, change);
    signal.throwIfAborted();
    await updateKeys((known) => {
      if (known.some(({ secretArmor }) => secretArmor === record.secretArmor)) return [changed];
      throw new Error('The key was changed in another tab. Close this and start again.');
    });
    onchanged(changed);
    close(true);
  }
</script>

<TaskDialog {title} {submit} task={apply} onclose={close}>
  <div>
    <p><strong><bdi>{record.userIds[0]}</bdi></strong></p>
    <Fingerprint fingerprint={record.fingerprint} />
  </div>
  <Field
    label={change.kind === 'passphrase' ? 'Current passphrase' : 'Passphrase'}
    type="password"
    autocomplete="current-password"
    required
    data-autofocus
    bind:value={passphrase}
  />
  {@render children()}
</TaskDialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
