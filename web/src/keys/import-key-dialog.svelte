<script lang="ts">
  import FileKey from '@lucide/svelte/icons/file-key';
  import { MailError } from '@sealwax/shared/mail-error';
  import Button from '../ui/button.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Notice from '../ui/notice.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import { importKeys } from './add-keys';
  import NewPassphrase from './new-passphrase.svelte';
  import TaskDialog from './task-dialog.svelte';

  let { close }: Closable<boolean> = $props();
  const id = $props.id();
  let picker = $state<HTMLInputElement>();
  let file = $state.raw<File>();
  let pasted = $state('');
  let unprotected = $state(false);
  let passphrase = $state('');

  function useSource(chosen: File | undefined, text: string): void {
    [file, pasted] = [chosen, text];
    if (picker) picker.value = '';
  }

  async function read(signal: AbortSignal): Promise<void> {
    if (!file && !pasted.trim()) throw new MailError('no-key', 'Choose a file or paste a key.');
    const result = await importKeys(file ?? new Blob([pasted]), passphrase, signal);
    if (result === 'passphrase-needed') {
      unprotected = true;
      return;
    }
    const count = result.records.length;
    const reasons = result.refused.map(({ message }) => message).join(' ');
    if (count === 0) throw new MailError('no-key', reasons);
    showToast({ message: count === 1 ? 'Imported 1 key.' : `Imported ${count} keys.` });
    if (reasons) showToast({ message: `Not imported: ${reasons}`, tone: 'error' });
    close(true);
  }
</script>

<TaskDialog title="Import a key" submit="Import" task={read} onclose={close}>
  {#if unprotected}
    <Notice>This key has no passphrase. Choose one, so that it is stored protected.</Notice>
    <NewPassphrase focused bind:value={passphrase} />
  {:else}
    <p class="muted">Your OpenPGP secret key, as GnuPG, Thunderbird or Proton Mail exports it.</p>
    <div class="cluster">
      <Button icon={FileKey} data-autofocus onclick={() => picker?.click()}>Choose a file</Button>
      <span class="truncate" aria-live="polite">{file?.name}</span>
      <input
        bind:this={picker}
        type="file"
        hidden
        aria-label="Key file"
        onchange={() => useSource(picker?.files?.[0], '')}
      />
    </div>
    <div>
      <label for={id}>Or paste it</label>
      <textarea
        {id}
        class="control"
        rows="5"
        autocomplete="off"
        spellcheck="false"
        placeholder="-----BEGIN PGP PRIVATE KEY BLOCK-----"
        bind:value={() => pasted, (text) => useSource(undefined, text)}></textarea>
    </div>
  {/if}
</TaskDialog>

<style>
  label {
    font-weight: 500;
  }
  textarea {
    display: block;
    margin-top: 4px;
    font-family: var(--mono);
    resize: vertical;
  }
</style>
