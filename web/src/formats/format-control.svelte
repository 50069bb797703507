<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import Hash from '@lucide/svelte/icons/hash';
  import Type from '@lucide/svelte/icons/type';
  import { FORMAT_TITLES, formatOf, FORMATS } from '@sealwax/shared/draft/format';
  import { runCommand } from '../commands/run-command';
  import type { Session } from '../compose/session.svelte';
  import { settings } from '../settings/settings.svelte';
  import Menu, { type MenuItem } from '../ui/menu.svelte';

  const ICONS = { text: Type, markdown: Hash, verbatim: Code };
  const USES = {
    text: 'reflows to fit',
    markdown: 'bold, lists, images',
    verbatim: 'exactly as typed',
  };

  let { session }: { session: Session } = $props();
  const format = $derived(formatOf(session.draft, settings()));

  function items(): MenuItem[] {
    return [
      ...FORMATS.map((other) => ({
        title: `${FORMAT_TITLES[other]}: ${USES[other]}${other === format ? ' ✓' : ''}`,
        run: () => runCommand(`format-${other}`, session),
      })),
      { title: 'Send patches…', group: 'patches', run: () => runCommand('send-patches', session) },
    ];
  }
</script>

<div>
  <Menu label="Format: {FORMAT_TITLES[format]}" icon={ICONS[format]} iconOnly="always" {items} />
</div>

<style>
  div {
    display: contents;
  }
  /* Six buttons and Send do not fit on the smallest phones. The formats are in More too. */
  @media (max-width: 349px) {
    div {
      display: none;
    }
  }
</style>
