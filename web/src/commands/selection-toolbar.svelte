<script lang="ts">
  import type { Session } from '../compose/session.svelte';
  import Button from '../ui/button.svelte';
  import { applies, COMMANDS } from './registry';

  let { session }: { session: Session } = $props();
  const commands = $derived(
    COMMANDS.filter((command) => command.toolbar && applies(command, session)),
  );
</script>

<!-- Above the actions, not the text, where a phone puts its own Copy and Paste. -->
<div
  role="toolbar"
  aria-label="Selected text"
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
>
  {#each commands as command (command.name)}
    <Button variant="quiet" title={command.title} onclick={() => command.run(session)}>
      {command.toolbar}
    </Button>
  {/each}
</div>

<style>
  div {
    position: absolute;
    bottom: calc(100% + 6px);
    left: 0;
    z-index: 2;
    display: flex;
    max-width: 100%;
    padding: 2px;
    overflow-x: auto;
    border: 1px solid var(--hairline);
    border-radius: 10px;
    background: var(--raised);
    box-shadow: var(--shadow);
    white-space: nowrap;
  }
</style>
