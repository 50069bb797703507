<script lang="ts">
  import NewPassphrase from '../keys/new-passphrase.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import { download } from '../ui/download';
  import Field from '../ui/field.svelte';
  import TaskDialog from '../ui/task-dialog.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import { makeBackup, restoreBackup } from './backup';

  /** With a file it restores; without one it backs up. */
  let { file, close }: { file?: File } & Closable<void> = $props();
  let passphrase = $state('');
  let fraction = $state(0);

  async function run(signal: AbortSignal): Promise<void> {
    const task = { passphrase, signal, onProgress: (done: number): void => void (fraction = done) };
    try {
      if (file) {
        await restoreBackup(file, task);
        showToast({
          message: 'Restored. Restored scripts are off, and Outbox mail waits for you.',
        });
      } else
        download(`sealwax-${new Date().toISOString().slice(0, 10)}.backup`, await makeBackup(task));
    } finally {
      fraction = 0;
    }
    close();
  }
</script>

<TaskDialog
  title={file ? 'Restore a backup' : 'Back up everything'}
  submit={file ? 'Restore' : 'Download'}
  task={run}
  onclose={close}
>
  {#if file}
    <Field
      label="Passphrase"
      type="password"
      autocomplete="current-password"
      required
      data-autofocus
      help="The backup is merged with what is here."
      bind:value={passphrase}
    />
  {:else}
    <NewPassphrase focused bind:value={passphrase} />
  {/if}
  {#if fraction > 0}<p class="muted">{Math.round(fraction * 100)}% done</p>{/if}
</TaskDialog>
