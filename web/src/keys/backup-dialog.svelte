<script lang="ts">
  import type { CertificateRecord } from '@sealwax/shared/security/key-record';
  import type { Closable } from '../ui/dialogs.svelte';
  import { download } from '../ui/download';
  import Field from '../ui/field.svelte';
  import { mailWorker } from '../worker/client';
  import { keyFileName } from './key-files';
  import TaskDialog from '../ui/task-dialog.svelte';

  let { record, close }: { record: CertificateRecord } & Closable<void> = $props();
  let passphrase = $state('');

  async function save(signal: AbortSignal): Promise<void> {
    const file = await mailWorker().exportPkcs12(record, passphrase);
    signal.throwIfAborted();
    download(keyFileName(record, 'secret.p12'), file);
    close();
  }
</script>

<TaskDialog title="Download a backup" submit="Download" task={save} onclose={close}>
  <Field
    label="Passphrase"
    type="password"
    autocomplete="current-password"
    required
    data-autofocus
    help="The backup is a .p12 file under the same passphrase."
    bind:value={passphrase}
  />
</TaskDialog>
