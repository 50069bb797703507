<script lang="ts">
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import { showError } from '../ui/toasts.svelte';
  import { readHeader, requireCrypto } from './cipher';
  import { matchesBackup } from './matches';

  let { search }: { search: string } = $props();
  let picker = $state<HTMLInputElement>();

  async function open(file?: File): Promise<void> {
    try {
      requireCrypto();
      if (file) await readHeader(file);
      await openDialog((await import('./backup-dialog.svelte')).default, { file });
    } catch (error) {
      showError(error);
    }
  }

  function onchange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    currentTarget.value = '';
    if (file) void open(file);
  }
</script>

{#if matchesBackup(search)}
  <section>
    <h2>Backup</h2>
    <p class="muted">One encrypted file with your mail, keys, contacts, templates and settings.</p>
    <div>
      <Button onclick={() => open()}>Back up everything</Button>
      <Button onclick={() => picker?.click()}>Restore a backup</Button>
    </div>
    <input type="file" hidden aria-label="Backup file" bind:this={picker} {onchange} />
  </section>
{/if}

<style>
  h2,
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
    margin: 12px 0 10px;
  }
</style>
