<script lang="ts">
  import { SECTIONS, type SettingName } from '@sealwax/shared/settings/schema';
  import type { Setting } from '@sealwax/shared/settings/setting';
  import Page from '../ui/page.svelte';
  import { revealWantedSetting } from './open-setting';
  import SettingRow from './setting-row.svelte';
  import { settings } from './settings.svelte';

  $effect(() => void requestAnimationFrame(revealWantedSetting));
</script>

{#snippet rows(entries: [string, Setting][])}
  {#each entries as [name, setting] (name)}
    <SettingRow {name} {setting} value={settings()[name as SettingName]} />
  {/each}
{/snippet}

<Page title="Settings">
  {#each SECTIONS as section (section.title)}
    {@const entries = Object.entries(section.settings)}
    {@const advanced = entries.filter(([, setting]) => setting.advanced)}
    <section>
      <h2>{section.title}</h2>
      {@render rows(entries.filter(([, setting]) => !setting.advanced))}
      {#if advanced.length > 0}
        <details><summary class="muted">More settings</summary>{@render rows(advanced)}</details>
      {/if}
    </section>
  {/each}
  <p class="small"><a href="third-party-notices.txt">Third-party notices</a></p>
</Page>

<style>
  h2 {
    margin: 12px 0 10px;
  }
</style>
