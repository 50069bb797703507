<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import Lock from '@lucide/svelte/icons/lock';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import { announceChange, liveQuery } from '../storage/changes.svelte';
  import { loadPreference } from '../storage/preferences';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import Page from '../ui/page.svelte';
  import { mailWorker } from '../worker/client';
  import ImportKeyDialog from './import-key-dialog.svelte';
  import KeyRow from './key-row.svelte';
  import { listKeys, lockKeys } from './key-store';
  import MakeKeyDialog from './make-key-dialog.svelte';

  const keys = liveQuery(listKeys);
  const unlocked = liveQuery(() => mailWorker().unlockedUntil());

  $effect(() => {
    if (!unlocked.current?.size) return;
    const timer = setTimeout(announceChange, Math.min(...unlocked.current.values()) - Date.now());
    return () => clearTimeout(timer);
  });

  async function make(): Promise<void> {
    const [owner] = mailboxesIn((await loadPreference('from')) ?? '');
    await openDialog(MakeKeyDialog, { owner });
  }
</script>

{#snippet addButtons()}
  <Button onclick={() => openDialog(ImportKeyDialog, {})}>Import a key</Button>
  <Button variant="primary" onclick={make}>Make a key</Button>
{/snippet}

<Page title="Keys" actions={keys.current?.length ? addButtons : undefined}>
  {#if keys.current?.length}
    <ul class="bare-list">
      {#each keys.current as record (record.fingerprint)}
        <KeyRow {record} unlocked={unlocked.current?.has(record.fingerprint) ?? false} />
      {/each}
    </ul>
    <div><Button icon={Lock} onclick={() => lockKeys()}>Lock now</Button></div>
    <p class="small muted">
      Keys are kept only in this browser, under their passphrases. Download a backup of each, and
      give its public key to the people who check your signatures.
    </p>
  {:else if keys.current}
    <EmptyState icon={KeyRound} title="No keys yet" actions={addButtons}>
      An OpenPGP key signs your mail, so that readers can tell it is from you and unchanged.
    </EmptyState>
  {/if}
</Page>
