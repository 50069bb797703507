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
    display: flex;
    flex-wrap: wrap;
    padding: 2px 0;
    border-top: 1px solid var(--hairline);
    white-space: nowrap;
  }
  @media (max-width: 720px) {
    div > :global(button) {
      flex: auto;
      padding-inline: 6px !important;
    }
  }
</style>
