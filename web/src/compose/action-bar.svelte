<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Eye from '@lucide/svelte/icons/eye';
  import Lock from '@lucide/svelte/icons/lock';
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import Signature from '@lucide/svelte/icons/signature';
  import { isResend } from '@sealwax/shared/draft/kind';
  import { runCommand } from '../commands/run-command';
  import FormatControl from '../formats/format-control.svelte';
  import Button from '../ui/button.svelte';
  import Menu from '../ui/menu.svelte';
  import { attachFiles } from './attach';
  import { switchesOf } from './security-switches';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();
  const switches = $derived(switchesOf(session));
  let width = $state(0);
  /** Their icons are the hardest to guess, so their words are the last to go. */
  const switchLabels = $derived(width < 470 ? 'narrow' : undefined);

  function picked(input: HTMLInputElement): void {
    void attachFiles(session, [...(input.files ?? [])]);
    input.value = '';
  }
</script>

{#if session.hasSelection && !session.sending}{#await import('../commands/selection-toolbar.svelte') then { default: SelectionToolbar }}<SelectionToolbar
      {session}
    />{/await}{/if}
<div class="bar" bind:clientWidth={width}>
  <span class="send">
    <Button
      variant="primary"
      aria-disabled={session.sending}
      onclick={() => runCommand('send', session)}
    >
      Send
    </Button>
  </span>
  {#if !isResend(session.draft)}<Button
      variant="quiet"
      icon={Paperclip}
      iconOnly="narrow"
      onclick={() => runCommand('attach', session)}
    >
      Attach
    </Button>
    <input
      id="attach-files"
      class="visually-hidden"
      type="file"
      multiple
      tabindex="-1"
      aria-label="Attach files"
      onchange={({ currentTarget }) => picked(currentTarget)}
    />
    <Button
      variant="quiet"
      icon={Signature}
      iconOnly={switchLabels}
      title="Sign"
      aria-pressed={switches.sign}
      onclick={() => runCommand('sign', session)}
    >
      Sign
    </Button>
    <Button
      variant="quiet"
      icon={Lock}
      iconOnly={switchLabels}
      title="Encrypt"
      aria-pressed={switches.encrypt}
      onclick={() => runCommand('encrypt', session)}
    >
      Encrypt
    </Button>
    <FormatControl {session} />
  {/if}<span class="gap"></span>
  <Button
    variant="quiet"
    icon={Eye}
    iconOnly="narrow"
    onclick={() => runCommand('preview', session)}
  >
    Preview
  </Button>
  <Menu
    label="More"
    icon={Ellipsis}
    iconOnly="always"
    items={async () => (await import('../commands/browse')).moreMenu(session)}
  />
</div>

<style>
  .bar {
    position: relative;
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 10px 0 max(10px, env(safe-area-inset-bottom));
    border-top: 1px solid var(--hairline);
  }
  .send {
    display: grid;
    flex: 0 1 96px;
    margin-right: 6px;
  }
  .gap {
    flex: 1;
  }
  @media (max-width: 720px) {
    .bar {
      gap: 0;
      margin-right: -8px;
      padding: 6px 0 max(6px, env(safe-area-inset-bottom));
    }
  }
</style>
