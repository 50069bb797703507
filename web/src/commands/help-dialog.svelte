<script lang="ts">
  import { keyboard } from '@sealwax/shared/settings/sections/keyboard';
  import { KEYMAP_NOTES } from '../keymaps/keymap-notes';
  import { keyHint } from '../keymaps/key-hint';
  import SettingRow from '../settings/setting-row.svelte';
  import { settings } from '../settings/settings.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import type { Command } from './command';

  let { commands, close }: { commands: readonly Command[] } & Closable<never> = $props();
  const bound = $derived(commands.filter(keyHint));
</script>

<Dialog title="Keyboard shortcuts" wide onclose={close}>
  <SettingRow name="keymap" setting={keyboard.settings.keymap} value={settings().keymap} />
  <p class="muted">{KEYMAP_NOTES[settings().keymap]}</p>
  <div class="groups">
    {#each new Set(bound.map(({ group }) => group)) as group (group)}
      <section>
        <h3>{group}</h3>
        <dl>
          {#each bound.filter((command) => command.group === group) as command (command.name)}
            <dt>{command.title}</dt>
            <dd><kbd>{keyHint(command)}</kbd></dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    columns: 19rem;
    column-gap: 32px;
  }
  section {
    padding-bottom: 16px;
    break-inside: avoid;
  }
  dl {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 6px 12px;
    margin-top: 6px;
  }
  dd {
    text-align: end;
  }
  kbd {
    padding: 1px 6px;
    border-radius: 4px;
    background: var(--wash);
    white-space: nowrap;
  }
</style>
