<script lang="ts">
  import KeyRound from '@lucide/svelte/icons/key-round';
  import Lock from '@lucide/svelte/icons/lock';
  import Search from '@lucide/svelte/icons/search';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
  import { announceChange, liveQuery } from '../storage/changes.svelte';
  import { loadPreference } from '../storage/preferences';
  import FaultNotice from '../team/fault-notice.svelte';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import Page from '../ui/page.svelte';
  import { mailWorker } from '../worker/client';
  import ImportKeyDialog from './import-key-dialog.svelte';
  import { isRoot, matchesSearch } from './key-labels';
  import KeySection from './key-section.svelte';
  import { listKeys, lockKeys } from './key-store';
  import MakeKeyDialog from './make-key-dialog.svelte';

  const SEARCH_FROM = 6;

  const keys = liveQuery(listKeys);
  const unlocked = liveQuery(() => mailWorker().unlockedUntil());
  let search = $state('');
  const all = $derived(keys.current ?? []);
  const shown = $derived(all.filter((record) => matchesSearch(record, search)));
  const others = $derived(shown.filter((key) => !isOwn(key) && !isRoot(key)).sort(waitingThenName));

  function waitingThenName(a: KeyRecord, b: KeyRecord): number {
    const waiting = Number(b.trust === 'pending') - Number(a.trust === 'pending');
    return waiting || (a.userIds[0] ?? '').localeCompare(b.userIds[0] ?? '');
  }

  $effect(() => {
    if (!unlocked.current?.size) return;
    const timer = setTimeout(announceChange, Math.min(...unlocked.current.values()) - Date.now());
    return () => clearTimeout(timer);
  });

  async function find(): Promise<void> {
    const { findKey } = await import('./discovery/find-key');
    await findKey();
  }

  async function make(): Promise<void> {
    const [owner] = mailboxesIn((await loadPreference('from')) ?? '');
    await openDialog(MakeKeyDialog, { owner });
  }
</script>

{#snippet addButtons()}
  <Button onclick={() => openDialog(ImportKeyDialog, {})}>Import a key</Button>
  <Button variant="primary" onclick={make}>Make a key</Button>
{/snippet}

<Page title="Keys" actions={all.length > 0 ? addButtons : undefined}>
  <FaultNotice places={['keys']} />
  {#if all.length > 0}
    {#if all.length > SEARCH_FROM || search}
      <input
        class="control"
        type="search"
        aria-label="Search keys"
        placeholder="Search by name, address or fingerprint"
        bind:value={search}
      />
    {/if}
    <KeySection title="My keys" records={shown.filter(isOwn)} unlocked={unlocked.current}>
      {#snippet action()}
        <Button variant="quiet" icon={Lock} onclick={() => lockKeys()}>Lock now</Button>
      {/snippet}
      {#if search}
        None matches.
      {:else if all.some(isOwn)}
        Kept only in this browser, under their passphrases. Download a backup of each.
      {:else}
        You need a key of your own to sign or encrypt. Make one, or import its secret key.
      {/if}
    </KeySection>
    <KeySection title="Other people’s keys" records={others}>
      {#snippet action()}
        <Button variant="quiet" icon={Search} onclick={find}>Find a key</Button>
      {/snippet}
      {#if search && others.length === 0}
        None matches.
      {:else if others.length > 0}
        To be sure whose a key is, open it and compare its fingerprint with its owner.
      {:else}
        To encrypt to someone you need their public key. Find it by their address, or import it.
      {/if}
    </KeySection>
    {#if shown.some(isRoot) || (!search && all.some(({ kind }) => kind === 'x509'))}
      <KeySection title="Trusted roots" records={shown.filter(isRoot)}>
        An S/MIME signature is trusted if an authority that you imported, or your team’s, issued its
        certificate.
      </KeySection>
    {/if}
  {:else if keys.current}
    <EmptyState icon={KeyRound} title="No keys yet">
      Your key signs your mail, so that readers can tell it is from you, and opens mail that is
      encrypted to you. Other people’s keys let you encrypt to them.
      {#snippet actions()}
        <Button onclick={find}>Find a key</Button>
        {@render addButtons()}
      {/snippet}
    </EmptyState>
  {/if}
</Page>
