<script lang="ts">
  import FileKey from '@lucide/svelte/icons/file-key';
  import { MailError } from '@sealwax/shared/mail-error';
  import type { KeyFileContents } from '@sealwax/shared/security/read-keys';
  import Button from '../ui/button.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Notice from '../ui/notice.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import { importKeys } from './add-keys';
  import ImportReport from './import-report.svelte';
  import { isRoot } from './key-labels';
  import NewPassphrase from './new-passphrase.svelte';
  import TaskDialog from '../ui/task-dialog.svelte';

  let { close }: Closable<boolean> = $props();
  const id = $props.id();
  let picker = $state<HTMLInputElement>();
  let files = $state.raw<File[]>([]);
  let pasted = $state('');
  let step = $state<'source' | 'file-passphrase' | 'new-passphrase'>('source');
  let passphrase = $state('');
  let newPassphrase = $state('');
  let report = $state.raw<KeyFileContents>();

  function useSource(chosen: File[], text: string): void {
    [files, pasted] = [chosen, text];
    if (picker) picker.value = '';
  }

  async function read(signal: AbortSignal): Promise<void> {
    const sources = pasted.trim() ? [new Blob([pasted])] : files;
    if (sources.length === 0) throw new MailError('no-key', 'Choose a file or paste a key.');
    const result = await importKeys(sources, { passphrase, newPassphrase }, signal);
    if (result.kind !== 'stored') {
      step = result.kind;
      return;
    }
    const { records, refused } = result;
    if (records.length === 0) {
      throw new MailError('no-key', refused.map(({ message }) => message).join(' '));
    }
    const needsWord = records.some((key) => key.trust === 'pending' || key.revoked || isRoot(key));
    if (needsWord || refused.length > 0) report = result;
    else {
      const count = records.length;
      showToast({ message: count === 1 ? 'Imported 1 key.' : `Imported ${count} keys.` });
      close(true);
    }
  }
</script>

{#if report}
  <ImportReport {...report} onclose={() => close(true)} />
{:else}
  <TaskDialog title="Import a key" submit="Import" task={read} onclose={close}>
    {#if step === 'new-passphrase'}
      <Notice>This key has no passphrase. Choose one, so that it is stored protected.</Notice>
      <NewPassphrase focused bind:value={newPassphrase} />
    {:else if step === 'file-passphrase'}
      <Field
        label="Passphrase of the file"
        type="password"
        autocomplete="off"
        required
        help="It will also be the passphrase of the key."
        bind:value={passphrase}
        {@attach (input: HTMLInputElement) => input.focus()}
      />
    {:else}
      <p class="muted">
        Yours or other people’s: OpenPGP keys and keyrings (.asc, .gpg, .kbx), or S/MIME
        certificates (.p12, .pfx, .pem, .cer).
      </p>
      <div class="cluster">
        <Button icon={FileKey} data-autofocus onclick={() => picker?.click()}>Choose a file</Button>
        <span class="truncate" aria-live="polite">{files.map(({ name }) => name).join(', ')}</span>
        <input
          bind:this={picker}
          type="file"
          hidden
          multiple
          aria-label="Key file"
          onchange={() => useSource([...(picker?.files ?? [])], '')}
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
          placeholder="-----BEGIN PGP PUBLIC KEY BLOCK-----"
          bind:value={() => pasted, (text) => useSource([], text)}></textarea>
      </div>
    {/if}
  </TaskDialog>
{/if}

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
