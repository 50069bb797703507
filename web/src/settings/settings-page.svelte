<script lang="ts">
  import type { SettingName } from '@sealwax/shared/settings/schema';
  import BackupSection from '../backup/backup-section.svelte';
  import { matchesBackup } from '../backup/matches';
  import { renewBlankDraft } from '../compose/open-draft.svelte';
  import StorageSection from '../storage/storage-section.svelte';
  import FaultNotice from '../team/fault-notice.svelte';
  import Page from '../ui/page.svelte';
  import { arrangeSettings, type ShownSection } from './arrange';
  import { revealWantedSetting } from './open-setting';
  import SettingRow from './setting-row.svelte';
  import { settings } from './settings.svelte';

  let search = $state('');
  const sections = $derived(arrangeSettings(search));
  const showsStorage = $derived('storage space used'.includes(search.trim().toLowerCase()));

  $effect(() => void requestAnimationFrame(revealWantedSetting));

  let { signature } = settings();
  $effect(() => {
    if (settings().signature === signature) return;
    ({ signature } = settings());
    queueMicrotask(renewBlankDraft);
  });
</script>

{#snippet rows(entries: ShownSection['plain'])}
  {#each entries as [name, setting] (name)}
    <SettingRow {name} {setting} value={settings()[name as SettingName]} />
  {/each}
{/snippet}

<Page title="Settings">
  <FaultNotice />
  <input
    class="control"
    type="search"
    aria-label="Search settings"
    placeholder="Search settings"
    bind:value={search}
  />
  {#each sections as { title, plain, advanced } (title)}<section>
      <h2>{title}</h2>
      {@render rows(plain)}
      {#if advanced.length > 0}
        <details><summary class="muted">More settings</summary>{@render rows(advanced)}</details>
      {/if}
    </section>{:else}<p class="muted" role="status" hidden={showsStorage || matchesBackup(search)}>
      No setting matches. Signatures and default headers for one address are under Identities.
    </p>{/each}
  {#if showsStorage}<StorageSection />{/if}
  <BackupSection {search} />
  <p class="small"><a href="third-party-notices.txt">Third-party notices</a></p>
</Page>

<style>
  h2 {
    margin: 12px 0 10px;
  }
</style>
